package dev.cocomo.estimation.tracking;

import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.input.InvalidInputException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The latest time that an event may have. The latest state wins, so one from the future would hide all others. */
record Horizon(Instant latest) {
    private static final Duration CLOCK_SKEW = Duration.ofHours(1);

    static Horizon of(Clock clock) {
        return new Horizon(clock.instant().plus(CLOCK_SKEW));
    }

    boolean isPassedBy(Instant time) {
        return time.isAfter(latest);
    }

    void check(Instant time) {
        if (isPassedBy(time)) {
            throw new InvalidInputException("time", time + " is in the future; check the sender's clock");
        }
    }

    void check(WorkItem item) {
        check("created", item.created());
        check("resolved", item.isDone() ? item.resolved() : null);
    }

    void check(String field, @Nullable LocalDate day) {
        if (day != null && day.isAfter(LocalDate.ofInstant(latest, ZoneOffset.MAX))) {
            throw new InvalidInputException(field, day + " is in the future");
        }
    }
}
