package dev.cocomo.estimation.tracking;

import dev.cocomo.events.ProjectState;
import dev.cocomo.model.tracking.Tracking;

/** Names a backlog. A new project under the id of a deleted one has another, so each can be restored with its own. */
record BacklogId(String key) {
    /** No project's id has one. */
    static final String LIFE = "@";

    static BacklogId of(ProjectState state) {
        return of(state.id(), state.tracking());
    }

    static BacklogId of(String project, Tracking tracking) {
        return new BacklogId(tracking.life() == null ? project : project + LIFE + tracking.life());
    }

    String project() {
        return key.contains(LIFE) ? key.substring(0, key.indexOf(LIFE)) : key;
    }
}
