package dev.cocomo.formats.sheet;

/** What a size column counts. */
public enum SizeUnit {
    SLOC,
    KSLOC,
    FUNCTION_POINTS
}
