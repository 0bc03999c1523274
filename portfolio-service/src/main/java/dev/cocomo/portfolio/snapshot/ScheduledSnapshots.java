package dev.cocomo.portfolio.snapshot;

import dev.cocomo.kit.Chore;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.input.Words;
import dev.cocomo.portfolio.feed.Doubts;
import dev.cocomo.portfolio.feed.Feed;
import dev.cocomo.portfolio.settings.SavedSettings;
import dev.cocomo.portfolio.settings.Schedule;
import dev.cocomo.portfolio.settings.Settings;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** Takes one snapshot in each period of the schedule, as soon as the view is whole, however many replicas run. */
@Singleton
final class ScheduledSnapshots {
    /** Marks a period as done, so that a snapshot that was deleted is not taken again. */
    public record Taken(Instant at) {}

    private final Feed feed;
    private final Doubts doubts;
    private final SavedSettings settings;
    private final Snapshots snapshots;
    private final SnapshotStore store;
    private final Documents<Taken> taken;
    private final Clock clock;
    private final Chore chore = new Chore("portfolio-snapshots");

    ScheduledSnapshots(
            Feed feed,
            Doubts doubts,
            SavedSettings settings,
            Snapshots snapshots,
            SnapshotStore store,
            Store documents,
            Clock clock) {
        this.feed = feed;
        this.doubts = doubts;
        this.settings = settings;
        this.snapshots = snapshots;
        this.store = store;
        this.taken = documents.open(Service.PORTFOLIO, "snapshot_periods", Taken.class);
        this.clock = clock;
    }

    @Scheduled(every = "30s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void poll() {
        if (!doubts.mayLackRows()) {
            chore.attempt(() -> run(clock.instant()));
        }
    }

    void run(Instant now) {
        if (!feed.hasCaughtUp()) {
            return;
        }
        Settings current = settings.read().value();
        Schedule schedule = current.snapshotSchedule();
        schedule.periodOf(LocalDate.ofInstant(now, ZoneOffset.UTC), current.fiscalYearStartMonth())
                .ifPresent(first -> {
                    String id = first + "-" + Words.of(schedule);
                    if (taken.version(id) == 0) {
                        snapshots.take(id, "Scheduled " + Words.of(schedule) + ", " + first, "schedule");
                        taken.write(Write.create(id, new Taken(now)));
                    }
                });
        store.sweep(now);
    }
}
