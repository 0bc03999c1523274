package dev.cocomo.model.estimate;

/** Division for figures that are shown as 0 when there is nothing to divide by. */
public final class Ratios {
    private Ratios() {}

    public static double of(double top, double bottom) {
        double ratio = top / bottom;
        return Double.isFinite(ratio) ? ratio : 0;
    }
}
