package dev.cocomo.model.parameters;

/** The published lists of source lines per function point. */
public enum LanguageTable {
    /** Capers Jones's list, as the USC tool ships it. */
    JONES,
    /** The David Consulting Group's list. */
    DAVID
}
