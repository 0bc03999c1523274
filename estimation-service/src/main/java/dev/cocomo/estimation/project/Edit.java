package dev.cocomo.estimation.project;

/** A change to one project. It runs again on the newer state if another writer comes first, so it has no side effects. */
@FunctionalInterface
public interface Edit {
    /** Changes no input, which still gives a new revision if the project's model has moved on. */
    Edit REESTIMATE = draft -> draft;

    Draft apply(Draft current);
}
