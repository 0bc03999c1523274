package dev.cocomo.model.equation;

/** The size that maintenance puts into the {@link Effort} equation. */
public final class MaintenanceSize {
    private MaintenanceSize() {}

    /** The maintenance adjustment factor: {@code MAF = 1 + SU / 100 x UNFM}. */
    public static double maf(double su, double unfm) {
        return 1 + su / 100 * unfm;
    }

    /** {@code Size_M = (Size Added + Size Modified) x MAF}. Deleted lines do not count. */
    public static double sloc(double addedSloc, double modifiedSloc, double maf) {
        return (addedSloc + modifiedSloc) * maf;
    }
}
