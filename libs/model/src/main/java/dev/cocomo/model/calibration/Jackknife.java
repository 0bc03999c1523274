package dev.cocomo.model.calibration;

import java.util.Arrays;

/** 80% intervals learned from held-out errors, after Barber, Candès, Ramdas and Tibshirani (2021). All on a log scale. */
final class Jackknife {

    static final double CONFIDENCE = 0.8;
    /** With fewer errors than this, the 80% rank lies beyond the largest of them. */
    static final int LEAST_PROJECTS = 4;

    private Jackknife() {}

    /** How far an interval of fixed width must reach to each side of a prediction. */
    static double halfWidth(double[] errors) {
        return ranked(Arrays.stream(errors).map(Math::abs).toArray(), rank(errors.length));
    }

    /**
     * The jackknife+ interval, which also allows for how much the prediction moves as projects come and go.
     *
     * @param predictions for the new project, with each fitted project left out in turn
     * @param errors the held-out error of each fitted project
     */
    static Bounds plus(double[] predictions, double[] errors) {
        int count = errors.length;
        double[] lows = new double[count];
        double[] highs = new double[count];
        for (int i = 0; i < count; i++) {
            lows[i] = predictions[i] - Math.abs(errors[i]);
            highs[i] = predictions[i] + Math.abs(errors[i]);
        }
        return new Bounds(ranked(lows, count + 1 - rank(count)), ranked(highs, rank(count)));
    }

    /** ceil(0.8 (count + 1)), in whole numbers because 0.8 × 15 is a hair above 12 in floating point. */
    private static int rank(int count) {
        return (4 * (count + 1) + 4) / 5;
    }

    private static double ranked(double[] values, int rank) {
        Arrays.sort(values);
        return values[rank - 1];
    }

    record Bounds(double low, double high) {

        /** Keeps rounding from putting a project outside an interval that ends exactly on it. */
        private static final double ROUNDING = 1e-12;

        static Bounds around(double centre, double halfWidth) {
            return new Bounds(centre - halfWidth, centre + halfWidth);
        }

        boolean contains(double value) {
            return low - ROUNDING <= value && value <= high + ROUNDING;
        }
    }
}
