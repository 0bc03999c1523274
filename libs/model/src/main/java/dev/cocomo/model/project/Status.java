package dev.cocomo.model.project;

/** Where a project is in its life. */
public enum Status {
    PLANNED,
    ACTIVE,
    ON_HOLD,
    FINISHED,
    CANCELLED
}
