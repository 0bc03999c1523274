package dev.cocomo.model.equation;

/** Values between those that a table gives: between two ratings, or between two sizes. */
public final class Interpolation {
    private Interpolation() {}

    /** The value a fraction of the way along the straight line from one value to the next. */
    public static double linear(double from, double to, double fraction) {
        return from + (to - from) * fraction;
    }
}
