package dev.cocomo.model.simulation;

import dev.cocomo.model.input.InvalidInputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Exact percentiles of many values without sorting them all, which would take longer than the trials did. */
final class Summary {
    private static final int BUCKETS = 1 << 13;

    private final double[] values;
    private final long lowestBits;
    private final int shift;
    private final double mean;

    /** The values must not be negative, so that their bits rise with them. */
    private Summary(double[] values) {
        this.values = values;
        long lowest = Long.MAX_VALUE;
        long highest = 0;
        double sum = 0;
        for (double value : values) {
            long bits = Double.doubleToRawLongBits(value);
            lowest = Math.min(lowest, bits);
            highest = Math.max(highest, bits);
            sum += value;
        }
        if (!(sum < 1e140)) {
            throw new InvalidInputException("", "the ranges or the model's error are too wide to simulate");
        }
        lowestBits = lowest;
        shift = Math.max(0, Long.numberOfLeadingZeros(BUCKETS - 1L) - Long.numberOfLeadingZeros(highest - lowest));
        mean = lowest == highest ? values[0] : sum / values.length;
    }

    static Distribution of(double[] values, double estimate) {
        return new Summary(values).distribution(estimate);
    }

    /** A trial's arithmetic runs in another order than the estimator's, so equal figures may differ by rounding. */
    static double withMargin(double limit) {
        return limit * (1 + 1e-12);
    }

    private Distribution distribution(double estimate) {
        int[] counts = new int[BUCKETS];
        double limit = withMargin(estimate);
        double squares = 0;
        long within = 0;
        for (double value : values) {
            counts[bucket(value)]++;
            squares += (value - mean) * (value - mean);
            // The sign bit, since a branch here would be mispredicted half of the time.
            within += 1 - (Double.doubleToRawLongBits(limit - value) >>> 63);
        }
        double[] at = percentiles(counts);
        return new Distribution(
                estimate,
                (double) within / values.length,
                mean,
                Math.sqrt(squares / values.length),
                at[5],
                at[10],
                at[20],
                at[50],
                at[80],
                at[90],
                at[95],
                IntStream.rangeClosed(1, 99)
                        .mapToObj(percent -> new Distribution.Percentile(percent, at[percent]))
                        .toList());
    }

    /** By nearest rank. Only the buckets that hold a wanted rank are gathered and sorted. */
    private double[] percentiles(int[] counts) {
        int[] positions = new int[100];
        int[] offsets = new int[BUCKETS];
        Arrays.fill(offsets, -1);
        int gathered = 0;
        int bucket = 0;
        int before = 0;
        for (int percent = 1; percent < 100; percent++) {
            int rank = (int) (((long) percent * values.length + 99) / 100) - 1;
            while (before + counts[bucket] <= rank) {
                before += counts[bucket++];
            }
            if (offsets[bucket] < 0) {
                offsets[bucket] = gathered;
                gathered += counts[bucket];
            }
            positions[percent] = offsets[bucket] + rank - before;
        }
        double[] wanted = gather(offsets, counts, gathered);
        double[] at = new double[100];
        Arrays.setAll(at, percent -> wanted[positions[percent]]);
        return at;
    }

    private double[] gather(int[] offsets, int[] counts, int size) {
        double[] wanted = new double[size];
        for (double value : values) {
            int bucket = bucket(value);
            if (offsets[bucket] >= 0) {
                wanted[offsets[bucket]++] = value;
            }
        }
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            if (offsets[bucket] >= 0) {
                Arrays.sort(wanted, offsets[bucket] - counts[bucket], offsets[bucket]);
            }
        }
        return wanted;
    }

    private int bucket(double value) {
        return (int) ((Double.doubleToRawLongBits(value) - lowestBits) >>> shift);
    }
}
