package dev.cocomo.model.simulation;

import dev.cocomo.model.estimate.Band;
import dev.cocomo.model.estimate.EstimateInterval.Origin;
import dev.cocomo.model.estimate.ExpectedError;
import dev.cocomo.model.project.Stage;
import org.hipparchus.special.Erf;

/**
 * A project's actual effort over its estimate, as a log-normal factor. Its figures and moments use {@link StrictMath},
 * so that servers on different processors agree on them to the last bit.
 *
 * @param medianFactor 1 unless the errors were found to lean to one side
 * @param logStandardDeviation the standard deviation of the factor's natural logarithm
 */
public record Uncertainty(double medianFactor, double logStandardDeviation) {

    /** What the public archives say of an uncalibrated estimate from lines at this stage. */
    public static Uncertainty assumed(Stage stage) {
        Band effort = ExpectedError.of(null, Origin.PUBLIC_ARCHIVES, stage).effort();
        return new Uncertainty(effort.medianFactor(), effort.deviation());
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
}
