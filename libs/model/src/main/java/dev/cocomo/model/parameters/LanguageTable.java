package dev.cocomo.model.parameters;

import java.util.List;

/** The published lists of source lines per function point. */
public enum LanguageTable {
    /** Capers Jones's list, as the USC tool ships it. */
    JONES,
    /** The David Consulting Group's list. */
    DAVID,
    /** QSM's list, which is no part of a model: see {@link QsmTable}. */
    QSM;

    /** The lists that each model has its own copy of, and may change. */
    public static List<LanguageTable> ofModels() {
        return List.of(JONES, DAVID);
    }
}
