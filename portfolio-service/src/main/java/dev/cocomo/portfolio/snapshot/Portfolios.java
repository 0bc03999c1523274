package dev.cocomo.portfolio.snapshot;

import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.feed.Doubts;
import dev.cocomo.portfolio.feed.Feed;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.settings.SavedSettings;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;

/** Finds the portfolio as it is now or as a snapshot has it. */
@Singleton
public final class Portfolios {
    /** Stands for the live portfolio where a snapshot's id is expected. */
    public static final String NOW = "now";

    private final Feed feed;
    private final SavedSettings settings;
    private final Snapshots snapshots;
    private final Doubts doubts;
    private final Clock clock;

    Portfolios(Feed feed, SavedSettings settings, Snapshots snapshots, Doubts doubts, Clock clock) {
        this.doubts = doubts;
        this.clock = clock;
        this.feed = feed;
        this.settings = settings;
        this.snapshots = snapshots;
    }

    /** What a reader of these figures must be told. Ask before reading them, since rows may arrive in between. */
    public Optional<String> caution(String snapshotId) {
        if (snapshotId.equals(NOW)) {
            return doubts.warning().map(warning -> "These figures may be wrong. " + warning);
        }
        return Optional.of(snapshots.get(snapshotId))
                .filter(snapshot -> snapshot.warning() != null)
                .map(Snapshot::caution);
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
