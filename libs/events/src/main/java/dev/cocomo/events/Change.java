package dev.cocomo.events;

import java.time.Instant;

/** Who made a revision, when and why. */
public record Change(String by, Instant at, Cause cause, String summary) {

    public enum Cause {
        USER,
        TRACKER,
        MODEL
    }

    public Change because(String newSummary) {
        return new Change(by, at, cause, newSummary);
    }
}
