package dev.cocomo.formats.archive;

/** What a number in a rating column means. */
public enum RatingNumbers {
    /** 1 for Very Low up to 6 for Extra High. */
    LEVELS,
    /** The effort multiplier, or the scale factor's value, from the published table. */
    MULTIPLIERS
}
