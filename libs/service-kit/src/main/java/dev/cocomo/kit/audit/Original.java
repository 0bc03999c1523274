package dev.cocomo.kit.audit;

import com.google.common.collect.Comparators;
import dev.cocomo.events.AuditFinding;
import dev.cocomo.events.AuditTally;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A published collection whose versions are the revisions in its events. It is tallied, and sent again where copies differ. */
final class Original {
    private static final Logger LOG = Logger.getLogger(Original.class);

    /** Tallying takes a hundredth of the time, within the bounds that the settings give. */
    private static final int REST_FACTOR = 100;

    private static final int LONGEST_PAUSE_FACTOR = 20;

    /** Sending again cannot mend everything, such as a copy that is ahead, so it is not tried every round. */
    private static final Duration REPAIR_AGAIN_AFTER = Duration.ofHours(1);

    private final String subject;
    private final Service owner;
    private final Documents<?> documents;
    private final Duration every;
    private final Clock clock;
    private final Map<String, Map<Integer, Instant>> repairedByHolder = new HashMap<>();
    private Instant due;
    private @Nullable AuditTally mine;

    Original(String subject, Service owner, Documents<?> documents, Duration every, Clock clock) {
        this.subject = subject;
        this.owner = owner;
        this.documents = documents;
        this.every = every;
        this.clock = clock;
        this.due = clock.instant().plus(every);
    }

    String subject() {
        return subject;
    }

    Service owner() {
        return owner;
    }

    /**
     * The first on a topic, as after a restore, is due at once. The replica that took the newest takes the next; another
     * steps in only when that one is late.
     */
    Optional<AuditTally> tallyIfDue(@Nullable AuditTally newest) {
        Instant start = clock.instant();
        boolean first = newest == null && mine == null;
        if ((!first && start.isBefore(due))
                || (newest != null
                        && !newest.equals(mine)
                        && start.isBefore(newest.nextAt()
                                .plus(Duration.between(newest.takenAt(), newest.nextAt())
                                        .dividedBy(2))))) {
            return Optional.empty();
        }
        Digests digests = Digests.of(documents::forEachVersion);
        Duration rest = Duration.between(start, clock.instant()).multipliedBy(REST_FACTOR);
        due = clock.instant()
                .plus(Comparators.min(Comparators.max(rest, every), every.multipliedBy(LONGEST_PAUSE_FACTOR)));
        mine = new AuditTally(subject, start, due, digests.count(), digests.byGroup());
        return Optional.of(mine);
    }

    /** Acts only on an answer to this replica's own tally. */
    void repair(AuditFinding finding, @Nullable AuditTally newest) {
        if (newest == null
                || !newest.equals(mine)
                || finding.checkedAt().isBefore(newest.takenAt().minus(every))) {
            return;
        }
        Instant now = clock.instant();
        Map<Integer, Instant> repaired = repairedByHolder.computeIfAbsent(finding.holder(), holder -> new HashMap<>());
        repaired.keySet().retainAll(finding.differing());
        repaired.values().removeIf(at -> at.plus(REPAIR_AGAIN_AFTER).isBefore(now));
        Set<Integer> groups = new HashSet<>(finding.differing());
        groups.removeAll(repaired.keySet());
        if (!groups.isEmpty()) {
            LOG.warnf(
                    "The %s service's copy of the %s differs in %d of %d groups, which are being sent again",
                    finding.holder(), subject, groups.size(), Digests.GROUPS);
            documents.republish(id -> groups.contains(Digests.groupOf(id)));
            groups.forEach(group -> repaired.put(group, now));
        }
    }
}
