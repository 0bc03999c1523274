package dev.cocomo.estimation.tracking;

import com.google.common.collect.Iterators;
import dev.cocomo.events.Change;
import dev.cocomo.kit.Chore;
import dev.cocomo.model.tracking.Progress;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Iterator;

/**
 * Lets time pass for projects that hear nothing from their trackers. Each forecast says how long it holds, so a silent
 * project is revised ever more seldom. Replicas need not take turns: the second finds nothing due.
 */
@Singleton
final class Renewals {
    private static final int PROJECTS_A_PART = 100;

    private final TrackedProjects tracked;
    private final TrackedSizes sizes;
    private final Clock clock;
    private final Chore chore = new Chore("forecast-renewals");
    private volatile LocalDate renewedOn = LocalDate.MIN;

    Renewals(TrackedProjects tracked, TrackedSizes sizes, Clock clock) {
        this.tracked = tracked;
        this.sizes = sizes;
        this.clock = clock;
    }

    @Scheduled(every = "30s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void poll() {
        Instant now = clock.instant();
        LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        if (today.isAfter(renewedOn) && chore.attempt(() -> renew(now))) {
            renewedOn = today;
        }
    }

    void renew(Instant now) {
        LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        Iterator<BacklogId> due = tracked.scan()
                .filter(state -> {
                    Progress progress = state.tracking().progress();
                    return progress != null && progress.isDue(today);
                })
                .map(BacklogId::of)
                .iterator();
        Change change = new Change("schedule", now, Change.Cause.TRACKER, "Renewed the forecast");
        Iterators.partition(due, PROJECTS_A_PART).forEachRemaining(part -> sizes.carry(part, change));
    }
}
