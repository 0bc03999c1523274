package dev.cocomo.model.simulation;

import dev.cocomo.model.project.Stage;
import org.hipparchus.special.Erf;

/**
 * A project's actual effort over its estimate, as a log-normal factor. Its figures and moments use {@link StrictMath},
 * so that servers on different processors agree on them to the last bit.
 *
 * @param medianFactor 1 unless calibration found the errors to lean to one side
 * @param logStandardDeviation the standard deviation of the factor's natural logarithm
 */
public record Uncertainty(double medianFactor, double logStandardDeviation) {

    /** The stage's classic range as one standard deviation each way. */
    public static Uncertainty assumed(Stage stage) {
        return new Uncertainty(1, StrictMath.log(stage.pessimisticFactor() / stage.optimisticFactor()) / 2);
    }

    /** From the interval that calibration learned: the share {@code confidence} falls between the two factors. */
    public static Uncertainty learned(double lowFactor, double highFactor, double confidence) {
        double deviations = Math.sqrt(2) * Erf.erfInv(confidence);
        return new Uncertainty(
                Math.sqrt(lowFactor * highFactor), StrictMath.log(highFactor / lowFactor) / (2 * deviations));
    }

    /** For sums of means and variances, which a very wide factor would overflow. */
    public Uncertainty noWiderThan(double mostLogStandardDeviation) {
        return new Uncertainty(medianFactor, Math.min(mostLogStandardDeviation, logStandardDeviation));
    }

    public double mean() {
        return medianFactor * StrictMath.exp(logStandardDeviation * logStandardDeviation / 2);
    }

    /** The standard deviation over the mean. */
    public double variation() {
        return Math.sqrt(StrictMath.expm1(logStandardDeviation * logStandardDeviation));
    }

    /** The factor at so many standard deviations from the median. */
    double factor(double deviations) {
        return medianFactor * Math.exp(logStandardDeviation * deviations);
    }
}
