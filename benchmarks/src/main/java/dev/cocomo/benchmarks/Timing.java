package dev.cocomo.benchmarks;

import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.Callable;

/** Stopwatches and percentiles. */
public final class Timing {
    private static final Duration GIVE_UP = Duration.ofMinutes(20);
    private static final long POLL_MILLIS = 100;

    private Timing() {}

    /** Something to time. */
    @FunctionalInterface
    public interface Work {
        void run() throws Exception;
    }

    public static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    public static double millis(Work work) throws Exception {
        return seconds(work) * 1000;
    }

    public static void await(String what, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            if (System.nanoTime() - start > GIVE_UP.toNanos()) {
                throw new IllegalStateException("Gave up waiting for " + what);
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** By nearest rank. */
    public static double percentile(Collection<Double> values, int percent) {
        double[] sorted =
                values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        return sorted[(percent * sorted.length + 99) / 100 - 1];
    }
}
