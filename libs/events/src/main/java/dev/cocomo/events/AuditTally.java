package dev.cocomo.events;

import java.time.Instant;
import java.util.List;

/**
 * What the owner of some state has stored, in brief, published on {@code cocomo.audit}.
 *
 * @param subject {@code projects} or {@code plans}
 * @param nextAt when the next is due
 * @param count deleted ones included
 * @param digests one for each group of ids, of the ids in it and their revisions
 */
public record AuditTally(String subject, Instant takenAt, Instant nextAt, long count, List<String> digests) {
    public static final String TYPE = "cocomo.audit.tallied";

    public Event toEvent() {
        return new Event(Topic.AUDIT, subject, TYPE, this);
    }
}
