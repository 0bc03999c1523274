package dev.cocomo.model.equation;

/** The reuse model, which prices adapted code in new lines. Every input but UNFM, lines and ATPROD is a percentage. */
public final class Reuse {
    private Reuse() {}

    /** {@code AAF = 0.4 x DM + 0.3 x CM + 0.3 x IM}, where a model may have other weights. */
    public static double aaf(double dmWeight, double dm, double cmWeight, double cm, double imWeight, double im) {
        return dmWeight * dm + cmWeight * cm + imWeight * im;
    }

    /** Whether the first of AAM's two branches applies. They meet at 50. */
    public static boolean isSmallChange(double aaf) {
        return aaf <= 50;
    }

    /** The adaptation adjustment modifier, as a fraction. */
    public static double aam(double aa, double aaf, double su, double unfm) {
        return isSmallChange(aaf) ? (aa + aaf * (1 + 0.02 * su * unfm)) / 100 : (aa + aaf + su * unfm) / 100;
    }

    /** {@code Equivalent SLOC = Adapted SLOC x (1 - AT / 100) x AAM}. */
    public static double equivalentSloc(double adaptedSloc, double at, double aam) {
        return adaptedSloc * (1 - at / 100) * aam;
    }

    /** {@code PM_Auto = Adapted SLOC x (AT / 100) / ATPROD}. */
    public static double translationPm(double adaptedSloc, double at, double atprod) {
        return adaptedSloc * (at / 100) / atprod;
    }
}
