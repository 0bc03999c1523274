package dev.cocomo.kit.audit;

import dev.cocomo.events.AuditFinding;
import java.time.Instant;

/**
 * How one service's copy last compared with what the owner has stored. The counts include deleted ones.
 *
 * @param subject {@code projects} or {@code plans}
 * @param holder the service that keeps the copy
 */
public record AuditReport(
        String subject, String holder, AuditResult result, Instant checkedAt, long expectedCount, long heldCount) {

    /** The outcome of a comparison. */
    public enum AuditResult {
        AGREES,
        /** What differs has just changed, or has been compared only once. */
        UNSETTLED,
        DIFFERS,
        /** There has been no comparison for several rounds. */
        OVERDUE
    }

    static AuditReport of(AuditFinding finding, Instant now) {
        AuditResult result;
        if (!finding.differing().isEmpty()) {
            result = AuditResult.DIFFERS;
        } else if (now.isAfter(finding.overdueAt())) {
            result = AuditResult.OVERDUE;
        } else {
            result = finding.unsettled() > 0 ? AuditResult.UNSETTLED : AuditResult.AGREES;
        }
        return new AuditReport(
                finding.subject(),
                finding.holder(),
                result,
                finding.checkedAt(),
                finding.expectedCount(),
                finding.heldCount());
    }
}
