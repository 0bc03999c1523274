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

    /** One point of a cumulative curve. */
    public record Percentile(int percent, double value) {}
}
