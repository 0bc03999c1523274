package dev.cocomo.model.simulation;

import java.util.Arrays;

/**
 * Exact percentiles by nearest rank. Sorting every trial would take longer than running them, so the values are dealt
 * into the bins of a histogram, and only the bins that hold a percentile are sorted.
 */
final class Percentiles {
    private static final int BINS = 8192;

    private final double lowest;
    private final double span;

    /** The values, bin after bin. */
    private final double[] binned;

    /** Where each bin begins in {@link #binned}, and so where the one before it ends. */
    private final int[] starts = new int[BINS + 1];

    private final boolean[] sorted = new boolean[BINS];

    Percentiles(double[] values, double lowest, double highest) {
        this.lowest = lowest;
        span = highest - lowest;
        for (double value : values) {
            starts[bin(value) + 1]++;
        }
        for (int bin = 0; bin < BINS; bin++) {
            starts[bin + 1] += starts[bin];
        }
        binned = new double[values.length];
        int[] next = starts.clone();
        for (double value : values) {
            binned[next[bin(value)]++] = value;
        }
    }

    /** The least value that this percentage of all values does not exceed. */
    double at(int percent) {
        int index = (int) Math.ceil((double) percent * binned.length / 100) - 1;
        int bin = bin(binned[index]);
        if (!sorted[bin]) {
            Arrays.sort(binned, starts[bin], starts[bin + 1]);
            sorted[bin] = true;
        }
        return binned[index];
    }

    private int bin(double value) {
        return span == 0 ? 0 : (int) ((value - lowest) / span * (BINS - 1));
    }
}
