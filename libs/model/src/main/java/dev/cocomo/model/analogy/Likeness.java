package dev.cocomo.model.analogy;

import java.util.List;

/** How alike two projects are. Fitting and predicting must agree on this, so both take it from here. */
public final class Likeness {

    /** A reach, in rating levels, at which only near twins count as alike. */
    public static final double NEAR = 3;
    /** A reach at which projects of the same broad kind count as alike. */
    public static final double FAR = 10;

    private Likeness() {}

    /** The number of levels by which two projects' ratings differ, summed over the drivers. */
    public static double distance(double[] levels, double[] others) {
        double distance = 0;
        for (int k = 0; k < levels.length; k++) {
            distance += Math.abs(levels[k] - others[k]);
        }
        return distance;
    }

    /** 1 for identical ratings, falling to 1/e at a distance of {@code reach}. */
    public static double decay(double distance, double reach) {
        return Math.exp(-distance / reach);
    }

    /** On how many strata two projects agree. A missing value, which is empty, agrees with nothing. */
    public static int sharedStrata(List<String> strata, List<String> others) {
        int shared = 0;
        for (int k = 0; k < strata.size(); k++) {
            if (!strata.get(k).isEmpty() && strata.get(k).equals(others.get(k))) {
                shared++;
            }
        }
        return shared;
    }
}
