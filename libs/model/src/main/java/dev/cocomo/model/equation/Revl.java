package dev.cocomo.model.equation;

/** Requirements evolution and volatility: code that is written and then thrown away. */
public final class Revl {
    private Revl() {}

    /** {@code Size = (1 + REVL / 100) x Size_D}, multiplied out so that whole lines stay whole. */
    public static double size(double sloc, double revl) {
        return sloc + sloc * revl / 100;
    }
}
