package dev.cocomo.model.project;

/** What lies between a project's start date and its planned finish. */
public enum CalendarSpan {
    /** The phases that the estimate covers. Earlier ones come before the start date. */
    ESTIMATED_PHASES,
    /** Plans and requirements as well. */
    WHOLE_WATERFALL,
    /** Inception and transition as well. */
    WHOLE_MBASE
}
