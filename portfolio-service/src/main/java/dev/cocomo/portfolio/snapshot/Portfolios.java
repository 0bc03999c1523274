package dev.cocomo.portfolio.snapshot;

import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.feed.Feed;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.settings.SavedSettings;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;

/** Finds the portfolio as it is now or as a snapshot has it. */
@Singleton
public final class Portfolios {
    /** Stands for the live portfolio where a snapshot's id is expected. */
    public static final String NOW = "now";

    private final Feed feed;
    private final SavedSettings settings;
    private final Snapshots snapshots;
    private final Clock clock;

    Portfolios(Feed feed, SavedSettings settings, Snapshots snapshots, Clock clock) {
        this.clock = clock;
        this.feed = feed;
        this.settings = settings;
        this.snapshots = snapshots;
    }

    /** A snapshot is seen as of its day, and under the settings of that day. */
    public Portfolio at(String snapshotId, Filter filter) {
        if (snapshotId.equals(NOW)) {
            return new Portfolio(feed.ledger(), filter, settings.read().value(), LocalDate.now(clock));
        }
        Snapshot snapshot = snapshots.get(snapshotId);
        return new Portfolio(
                snapshots.ledger(snapshotId),
                filter,
                snapshot.settings(),
                LocalDate.ofInstant(snapshot.takenAt(), clock.getZone()));
    }
}
