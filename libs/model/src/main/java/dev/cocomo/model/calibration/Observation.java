package dev.cocomo.model.calibration;

import java.util.List;

/** A finished project reduced to the numbers that a fit works on. The arrays are shared, never changed. */
final class Observation {

    final double logSize;
    /** What each driver adds to ln(effort) under the starting tables. */
    final double[] effects;
    /** Each driver's rating as a number, one unit a level. */
    final double[] levels;
    /** The project's value for each stratum tag; empty where it has none. */
    final List<String> strata;
    /** ln(actual / estimate). */
    final double residual;

    Observation(double logSize, double[] effects, double[] levels, List<String> strata, double residual) {
        this.logSize = logSize;
        this.effects = effects;
        this.levels = levels;
        this.strata = strata;
        this.residual = residual;
    }

    /** A point for a straight line, which needs no drivers. */
    static Observation point(double logSize, double residual) {
        return new Observation(logSize, new double[0], new double[0], List.of(), residual);
    }
}
