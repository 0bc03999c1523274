package dev.cocomo.model.simulation;

import java.util.List;

/**
 * How one figure fell over the trials. {@code p80} is the value that 80% of trials did not pass.
 *
 * @param estimate the point estimate, from the likely values
 * @param chanceWithinEstimate the fraction of trials that did not pass the point estimate
 * @param curve each whole percentile from 1 to 99
 */
public record Distribution(
        double estimate,
        double chanceWithinEstimate,
        double mean,
        double standardDeviation,
        double p5,
        double p10,
        double p20,
        double p50,
        double p80,
        double p90,
        double p95,
        List<Percentile> curve) {

    public Distribution {
        curve = List.copyOf(curve);
    }

    /** The value that a fraction of trials, from 0.01 to 0.99, did not pass; straight between whole percentiles. */
    public double at(double fraction) {
        // Rounded, since 0.7 x 100 is not quite 70.
        double place = Math.max(0, Math.min(curve.size() - 1, Math.rint(fraction * 1e10) / 1e8 - 1));
        double below = curve.get((int) place).value();
        return below
                + (place - (int) place) * (curve.get((int) Math.ceil(place)).value() - below);
    }

    /** One point of a cumulative curve. */
    public record Percentile(int percent, double value) {}
}
