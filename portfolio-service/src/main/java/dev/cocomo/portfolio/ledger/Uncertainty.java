package dev.cocomo.portfolio.ledger;

import dev.cocomo.model.project.Stage;
import org.hipparchus.special.Erf;

/** A project's actual effort over its estimate, as a log-normal factor. */
public record Uncertainty(double medianFactor, double logStandardDeviation) {
    /** A factor of 150 each way. Anything wider says nothing more, and its moments would overflow. */
    private static final double WIDEST = 5;

    /** The stage's classic range as one standard deviation each way, as a project's own simulation takes it. */
    public static Uncertainty assumed(Stage stage) {
        return new Uncertainty(1, StrictMath.log(stage.pessimisticFactor() / stage.optimisticFactor()) / 2);
    }

    /** From the interval that calibration learned: the share {@code confidence} falls between the two factors. */
    public static Uncertainty learned(double lowFactor, double highFactor, double confidence) {
        double deviations = Math.sqrt(2) * Erf.erfInv(confidence);
        return new Uncertainty(
                Math.sqrt(lowFactor * highFactor),
                Math.min(WIDEST, StrictMath.log(highFactor / lowFactor) / (2 * deviations)));
    }

    public double mean() {
        return medianFactor * StrictMath.exp(logStandardDeviation * logStandardDeviation / 2);
    }

    /** The standard deviation over the mean. */
    public double variation() {
        return Math.sqrt(StrictMath.expm1(logStandardDeviation * logStandardDeviation));
    }
}
