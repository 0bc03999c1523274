package dev.cocomo.model.equation;

/** The Application Composition model, in which effort is proportional to size. */
public final class ApplicationComposition {
    private ApplicationComposition() {}

    /** {@code NOP = application points x (100 - %reuse) / 100}. */
    public static double newPoints(double points, double reusePercent) {
        return points * (100 - reusePercent) / 100;
    }

    /** {@code PM = NOP / PROD}. */
    public static double effortPm(double newPoints, double productivity) {
        return newPoints / productivity;
    }
}
