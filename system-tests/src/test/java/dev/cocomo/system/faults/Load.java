package dev.cocomo.system.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Keeps actors at work, each in a thread of its own. */
final class Load implements AutoCloseable {
    private final List<CompletableFuture<Void>> running = new ArrayList<>();
    private volatile boolean closed;

    void add(Actor actor, Duration betweenSteps) {
        running.add(CompletableFuture.runAsync(
                () -> {
                    while (!closed) {
                        actor.act();
                        LockSupport.parkNanos(betweenSteps.toNanos());
                    }
                },
                task -> new Thread(task, actor.getClass().getSimpleName()).start()));
    }

    /** For a call that may wait long, which the common pool of a small machine would run after the others. */
    static <T> CompletableFuture<T> inThread(Supplier<T> call) {
        return CompletableFuture.supplyAsync(call, task -> new Thread(task).start());
    }

    /** Waits for the last steps, and throws what any actor threw. */
    @Override
    public void close() {
        closed = true;
        running.forEach(CompletableFuture::join);
    }
}
