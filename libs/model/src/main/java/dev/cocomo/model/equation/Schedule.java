package dev.cocomo.model.equation;

/** The schedule equation, in calendar months: {@code TDEV = C x PM_NS^F x SCED% / 100}. */
public final class Schedule {
    private Schedule() {}

    /** {@code F = D + 0.2 x (E - B)}. */
    public static double exponent(double d, double scaleFactorSum) {
        return d + 0.2 * Effort.scaleTerm(scaleFactorSum);
    }

    /** {@code C x PM_NS^F}, where PM_NS is the effort without SCED and without automatic translation. */
    public static double nominal(double c, double unscheduledPm, double f) {
        return unscheduledPm > 0 ? c * Math.pow(unscheduledPm, f) : 0;
    }

    /** The nominal schedule, compressed or stretched to SCED%. */
    public static double required(double nominalMonths, double scedPercent) {
        return nominalMonths * (scedPercent / 100);
    }

    /** What the schedule is multiplied by when the effort is multiplied by a factor. */
    public static double growth(double effortFactor, double f) {
        return Math.pow(effortFactor, f);
    }
}
