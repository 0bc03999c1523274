package dev.cocomo.formats.archive;

/** What a size column counts. */
public enum SizeUnit {
    SLOC,
    KSLOC,
    FUNCTION_POINTS
}
