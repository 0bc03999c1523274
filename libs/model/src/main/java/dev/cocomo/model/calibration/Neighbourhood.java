package dev.cocomo.model.calibration;

import dev.cocomo.model.analogy.Likeness;
import java.util.ArrayList;
import java.util.List;

/**
 * One assumption about how much projects that resemble each other share, in units of the noise variance.
 *
 * @param ratingVariance shared by projects with identical ratings
 * @param reach the rating distance over which that share falls to 1/e
 * @param stratumVariance shared for each stratum on which two projects agree
 */
record Neighbourhood(double ratingVariance, double reach, double stratumVariance) {

    static final Neighbourhood NONE = new Neighbourhood(0, Likeness.NEAR, 0);

    static List<Neighbourhood> grid(boolean withStrata) {
        List<Neighbourhood> grid = new ArrayList<>();
        for (double stratumVariance : withStrata ? new double[] {0, 0.25, 1} : new double[] {0}) {
            grid.add(new Neighbourhood(0, Likeness.NEAR, stratumVariance));
            for (double ratingVariance : new double[] {0.5, 2, 8}) {
                grid.add(new Neighbourhood(ratingVariance, Likeness.NEAR, stratumVariance));
                grid.add(new Neighbourhood(ratingVariance, Likeness.FAR, stratumVariance));
            }
        }
        return grid;
    }

    boolean sharesNothing() {
        return ratingVariance == 0 && stratumVariance == 0;
    }

    double covariance(Observation one, Observation other) {
        return ratingVariance * Likeness.decay(Likeness.distance(one.levels, other.levels), reach)
                + stratumVariance * Likeness.sharedStrata(one.strata, other.strata);
    }
}
