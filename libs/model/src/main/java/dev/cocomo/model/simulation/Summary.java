package dev.cocomo.model.simulation;

import dev.cocomo.model.input.InvalidInputException;
import java.util.stream.IntStream;

/** The mean, spread and exact percentiles of one figure over all trials. */
final class Summary {
    /** Leaves room for the sum of squares. */
    private static final double LARGEST_SUM = 1e140;

    private Summary() {}

    static Distribution of(double[] values, double estimate) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        double sum = 0;
        for (double value : values) {
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
            sum += value;
        }
        if (!(sum < LARGEST_SUM)) {
            throw new InvalidInputException("", "the ranges or the model's error are too wide to simulate");
        }
        // Rounding must not give a spread to a figure that has none.
        double mean = lowest == highest ? lowest : sum / values.length;
        double limit = withMargin(estimate);
        double squares = 0;
        int within = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
            within += value <= limit ? 1 : 0;
        }
        Percentiles percentiles = new Percentiles(values, lowest, highest);
        return new Distribution(
                estimate,
                (double) within / values.length,
                mean,
                Math.sqrt(squares / values.length),
                percentiles.at(5),
                percentiles.at(10),
                percentiles.at(20),
                percentiles.at(50),
                percentiles.at(80),
                percentiles.at(90),
                percentiles.at(95),
                IntStream.rangeClosed(1, 99)
                        .mapToObj(percent -> new Distribution.Percentile(percent, percentiles.at(percent)))
                        .toList());
    }

    /** A trial's arithmetic runs in another order than the estimator's, so equal figures may differ by rounding. */
    static double withMargin(double limit) {
        return limit * (1 + 1e-12);
    }
}
