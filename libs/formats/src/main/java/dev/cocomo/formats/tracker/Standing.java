package dev.cocomo.formats.tracker;

/** What an issue's state means for the scope. */
public enum Standing {
    OPEN,
    DONE,
    /** It will not be done. It leaves the scope, but its hours were spent. */
    DROPPED
}
