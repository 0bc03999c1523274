package dev.cocomo.estimation.project;

import dev.cocomo.events.ProjectState;

/** What became of one edit among many. */
public sealed interface Outcome {

    /** The project's state after the edit; or the reason it was refused, thrown. */
    ProjectState orThrow();

    /** A new revision was stored. {@code created} if there was no live project before it. */
    record Saved(ProjectState state, boolean created) implements Outcome {
        @Override
        public ProjectState orThrow() {
            return state;
        }
    }

    /** The edit changed nothing, so there is no new revision. */
    record Unchanged(ProjectState state) implements Outcome {
        @Override
        public ProjectState orThrow() {
            return state;
        }
    }

    /** The edit can never apply as it stands. Nothing of it was stored. */
    record Refused(RuntimeException reason) implements Outcome {
        @Override
        public ProjectState orThrow() {
            throw reason;
        }
    }
}
