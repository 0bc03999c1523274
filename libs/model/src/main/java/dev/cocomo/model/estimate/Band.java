package dev.cocomo.model.estimate;

/**
 * The 10th and 90th percentiles of an actual figure over its estimate, taken to be log-normal. It uses
 * {@link StrictMath}, so that servers on different processors agree to the last bit.
 */
public record Band(double lowFactor, double highFactor) {

    /** The 90th percentile of the standard normal distribution. */
    public static final double DEVIATIONS_AT_90 = 1.2815515655446004;

    /** From the mean and the standard deviation of the factor's logarithm. */
    public static Band of(double centre, double deviation) {
        double reach = DEVIATIONS_AT_90 * deviation;
        return new Band(StrictMath.exp(centre - reach), StrictMath.exp(centre + reach));
    }

    public double medianFactor() {
        return Math.sqrt(lowFactor) * Math.sqrt(highFactor);
    }

    /** The mean of the factor's logarithm. */
    public double centre() {
        return StrictMath.log(medianFactor());
    }

    /** The standard deviation of the factor's logarithm. */
    public double deviation() {
        return (StrictMath.log(highFactor) - StrictMath.log(lowFactor)) / (2 * DEVIATIONS_AT_90);
    }

    public boolean contains(double factor) {
        return lowFactor <= factor && factor <= highFactor;
    }
}
