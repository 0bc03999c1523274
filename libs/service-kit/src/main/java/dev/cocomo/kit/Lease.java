package dev.cocomo.kit;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/**
 * The terms on which this process holds work that only one replica should do. The holder and the end are kept in the
 * work's own document, so that one conditional write renews the lease and records progress. A holder that stalls past
 * the end is not stopped, so the work must bear repeating.
 */
public final class Lease {
    private final String self = UUID.randomUUID().toString();
    private final Duration term;
    private final Clock clock;

    public Lease(Duration term, Clock clock) {
        this.term = term;
        this.clock = clock;
    }

    /** The name under which this process holds it. */
    public String holder() {
        return self;
    }

    /** When it ends if it is taken or renewed now. */
    public Instant nextEnd() {
        return endAfter(clock.instant());
    }

    public Instant endAfter(Instant renewal) {
        return renewal.plus(term);
    }

    public boolean hasRunOut(Instant end) {
        return !end.isAfter(clock.instant());
    }

    public boolean isHalfGone(Instant end) {
        return hasRunOut(end.minus(term.dividedBy(2)));
    }

    public boolean isMine(String holder) {
        return holder.equals(self);
    }

    /** Whether this process must leave the work alone. */
    public boolean isAnothers(String holder, Instant end) {
        return !isMine(holder) && !hasRunOut(end);
    }
}
