package dev.cocomo.formats.tracker;

import java.time.Instant;

/**
 * What a webhook says of one issue.
 *
 * @param sequence orders notices that have the same time; at least 1
 */
public record Notice(Issue issue, Instant time, long sequence, Kind kind) {
    public enum Kind {
        CHANGED,
        /** Only its parent is news. The issue's own time does not move when that changes. */
        LINKED,
        /** It has left the parent that it names. */
        UNLINKED,
        /** It was deleted, or moved out of its source. */
        GONE
    }

    static Notice changed(Issue issue, Instant time, long sequence) {
        issue.updated = time;
        return new Notice(issue, time, Math.max(1, sequence), Kind.CHANGED);
    }

    static Notice gone(Issue issue, Instant time) {
        return new Notice(issue, time, 1, Kind.GONE);
    }
}
