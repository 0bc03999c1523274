package dev.cocomo.benchmarks.stream;

import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.InventedProjects;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Makes changes at a steady rate, and times each from when it was due, so that a stall counts against all it delays. */
final class Latencies {
    static final int A_SECOND = 50;

    private static final int WRITERS = 16;

    private final Map<String, Long> arrivals = new ConcurrentHashMap<>();
    private int made;

    /** Saves one project. */
    @FunctionalInterface
    interface Change {
        void make(String id, String json) throws Exception;
    }

    void arrived(String id) {
        arrivals.putIfAbsent(id, System.nanoTime());
    }

    List<Double> millis(int seconds, Change change) throws Exception {
        ScheduledExecutorService writers = Executors.newScheduledThreadPool(WRITERS);
        Map<String, Long> due = new ConcurrentHashMap<>();
        List<Future<?>> writes = new ArrayList<>();
        long start = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(500);
        for (int i = 0; i < seconds * A_SECOND; i++, made++) {
            String id = InventedProjects.id(made);
            String json = InventedProjects.json(made + 1);
            long at = start + TimeUnit.SECONDS.toNanos(i) / A_SECOND;
            due.put(id, at);
            writes.add(writers.schedule(
                    () -> {
                        change.make(id, json);
                        return id;
                    },
                    at - System.nanoTime(),
                    TimeUnit.NANOSECONDS));
        }
        writers.shutdown();
        for (Future<?> write : writes) {
            write.get();
        }
        Timing.await("every change to arrive", () -> arrivals.keySet().containsAll(due.keySet()));
        return due.entrySet().stream()
                .map(entry -> (Objects.requireNonNull(arrivals.get(entry.getKey())) - entry.getValue()) / 1e6)
                .toList();
    }
}
