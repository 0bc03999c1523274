package dev.cocomo.events;

import java.time.Instant;
import java.util.List;

/**
 * How one service's copy compares with the owner's tally, published on {@code cocomo.audit}.
 *
 * @param holder the service that keeps the copy
 * @param overdueAt when to stop relying on this if no other has followed
 * @param differing the groups that differ although neither side has changed them since the last comparison
 * @param unsettled how many others differ, which may be only because events are on their way
 */
public record AuditFinding(
        String subject,
        String holder,
        Instant checkedAt,
        Instant overdueAt,
        long expectedCount,
        long heldCount,
        List<Integer> differing,
        int unsettled) {
    public static final String TYPE = "cocomo.audit.compared";

    public Event toEvent() {
        return new Event(Topic.AUDIT, subject + "/" + holder, TYPE, this);
    }
}
