package dev.cocomo.formats.sheet;

/** What a size column counts. */
public enum SizeUnit {
    SLOC,
    KSLOC,
    FUNCTION_POINTS,
    COSMIC_POINTS,
    USE_CASE_POINTS;

    boolean isPoints() {
        return this != SLOC && this != KSLOC;
    }
}
