package dev.cocomo.kit.audit;

import com.google.common.collect.Comparators;
import dev.cocomo.events.AuditFinding;
import dev.cocomo.events.AuditTally;
import dev.cocomo.kit.Service;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One service's copy of another's state. The two are never read at one moment, so a group that differs counts only once
 * it has stood still on both sides from one tally to the next.
 */
final class Copy {
    private static final int ROUNDS_UNTIL_OVERDUE = 4;

    private final String subject;
    private final Service holder;
    private final Holdings holdings;
    private @Nullable Round last;

    private record Round(AuditTally tally, Digests held, Instant at) {
        /** By the shorter pause: a slow tally announces a long one, and must not be passed over for it. */
        Instant halfway(Duration nextPause) {
            return at.plus(Comparators.min(pauseAfter(tally), nextPause).dividedBy(2));
        }
    }

    Copy(String subject, Service holder, Holdings holdings) {
        this.subject = subject;
        this.holder = holder;
        this.holdings = holdings;
    }

    String subject() {
        return subject;
    }

    Service holder() {
        return holder;
    }

    /** Gives nothing for a tally that is out of date, or that follows the last comparison too closely to prove anything. */
    Optional<AuditFinding> compare(AuditTally tally, Clock clock) {
        Round before = last;
        Duration pause = pauseAfter(tally);
        Instant now = clock.instant();
        if (now.isAfter(tally.nextAt().plus(pause))
                || (before != null
                        && (tally.equals(before.tally())
                                || !tally.takenAt().isAfter(before.at())
                                || now.isBefore(before.halfway(pause))))) {
            return Optional.empty();
        }
        Digests held = Digests.of(holdings);
        last = new Round(tally, held, now);
        List<Integer> unequal = IntStream.range(0, Digests.GROUPS)
                .filter(group ->
                        !tally.digests().get(group).equals(held.byGroup().get(group)))
                .boxed()
                .toList();
        List<Integer> differing = unequal.stream()
                .filter(group -> before != null
                        && before.tally()
                                .digests()
                                .get(group)
                                .equals(tally.digests().get(group))
                        && before.held()
                                .byGroup()
                                .get(group)
                                .equals(held.byGroup().get(group)))
                .toList();
        return Optional.of(new AuditFinding(
                subject,
                holder.label(),
                now,
                now.plus(pause.multipliedBy(ROUNDS_UNTIL_OVERDUE)),
                tally.count(),
                held.count(),
                differing,
                unequal.size() - differing.size()));
    }

    private static Duration pauseAfter(AuditTally tally) {
        return Duration.between(tally.takenAt(), tally.nextAt());
    }
}
