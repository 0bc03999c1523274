package dev.cocomo.model.equation;

/** The effort equation, in person-months: {@code PM = A x Size^E x product of EM + PM_Auto}. */
public final class Effort {
    /** The hours in the person-month that the published constants were fitted to. */
    public static final double STANDARD_HOURS = 152;

    private Effort() {}

    /** {@code E = B + 0.01 x sum of SF}. */
    public static double exponent(double b, double scaleFactorSum) {
        return b + scaleTerm(scaleFactorSum);
    }

    /** What scale factors add to E. */
    public static double scaleTerm(double scaleFactors) {
        return scaleFactors / 100;
    }

    /** {@code A x Size^E}, with Size in thousands of lines. No lines take no effort, even where E is 0. */
    public static double nominal(double a, double sloc, double e) {
        return sloc > 0 ? a * Math.pow(sloc / 1000, e) : 0;
    }

    /** The logarithm of {@link #nominal}, which stays finite where the effort itself would not. */
    public static double logNominal(double a, double sloc, double e) {
        return Math.log(a) + e * Math.log(sloc / 1000);
    }

    /** The exponent applies to all modules together, and each takes a share of the effort by its size. */
    public static double share(double nominalPm, double moduleSloc, double totalSloc) {
        return totalSloc > 0 ? nominalPm * (moduleSloc / totalSloc) : 0;
    }

    /** The multipliers apply to the nominal effort, and automatic translation is added outside them. */
    public static double adjusted(double nominalPm, double multipliers, double translationPm) {
        return nominalPm * multipliers + translationPm;
    }

    /** Turns standard person-months into those of so many hours. */
    public static double hoursFactor(double hoursPerPersonMonth) {
        return STANDARD_HOURS / hoursPerPersonMonth;
    }

    /** What the nominal effort is multiplied by when the size is multiplied by a factor. */
    public static double growth(double sizeFactor, double e) {
        return Math.pow(sizeFactor, e);
    }
}
