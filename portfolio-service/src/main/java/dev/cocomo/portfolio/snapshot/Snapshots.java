package dev.cocomo.portfolio.snapshot;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cocomo.kit.Chore;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.input.Checks;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.feed.Doubts;
import dev.cocomo.portfolio.feed.Feed;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.settings.SavedSettings;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes, lists and opens the portfolio's snapshots. */
@Singleton
public final class Snapshots {
    /** Enough for both sides of a comparison. */
    private static final int MOST_OPEN = 2;

    private final Feed feed;
    private final Doubts doubts;
    private final SavedSettings settings;
    private final SnapshotStore store;
    private final Clock clock;
    private final Cache<String, Ledger> open =
            Caffeine.newBuilder().maximumSize(MOST_OPEN).executor(Runnable::run).build();

    private final Chore chore = new Chore("portfolio-newest-snapshot");
    private volatile long countWhenOpened;

    Snapshots(Feed feed, Doubts doubts, SavedSettings settings, SnapshotStore store, Clock clock) {
        this.feed = feed;
        this.doubts = doubts;
        this.settings = settings;
        this.store = store;
        this.clock = clock;
    }

    public Snapshot take(String name, String by) {
        new Checks().name("name", name).done();
        String day = LocalDate.now(clock).toString();
        return take(day + "-" + UUID.randomUUID().toString().substring(0, 13), name.strip(), by);
    }

    /** Holds everything published before the call. If the id is taken, that snapshot stands and is returned. */
    Snapshot take(String id, String name, String by) {
        Portfolio whole =
                new Portfolio(feed.currentLedger(), Filter.ALL, settings.read().value(), LocalDate.now(clock));
        String warning = doubts.warning().orElse(null);
        Portfolio.Moment moment = whole.moment();
        store.save(
                new Snapshot(id, name, clock.instant(), by, moment.summary(), whole.settings(), warning),
                moment.rows());
        return get(id);
    }

    public Snapshot get(String id) {
        return header(id).snapshot();
    }

    /** Oldest first. */
    public List<Snapshot> all() {
        return store.all()
                .sorted(Comparator.comparing(Snapshot::takenAt).thenComparing(Snapshot::id))
                .toList();
    }

    public long count() {
        return store.count();
    }

    /** Newest first. */
    public Page<Snapshot> list(@Nullable String after, int limit) {
        List<Snapshot> all = new ArrayList<>(all());
        Collections.reverse(all);
        int from = after == null ? 0 : all.indexOf(get(after)) + 1;
        return Page.of(all.stream().skip(from), limit, Snapshot::id);
    }

    public Ledger ledger(String id) {
        String key = header(id).rowsKey();
        Ledger known = open.getIfPresent(key);
        return known == null ? load(key) : known;
    }

    /** Opens the newest snapshot before anyone waits for it, since reports and comparisons start from that one. */
    @Scheduled(every = "30s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void openTheNewest() {
        chore.attempt(() -> {
            long count = count();
            if (feed.hasCaughtUp() && count != countWhenOpened) {
                countWhenOpened = count;
                all().stream().reduce((older, newer) -> newer).ifPresent(newest -> ledger(newest.id()));
            }
        });
    }

    /** One at a time, which bounds the memory that they take. */
    private synchronized Ledger load(String key) {
        return open.get(key, store::rows);
    }

    public void delete(String id) {
        store.delete(header(id));
    }

    private SnapshotStore.Header header(String id) {
        return store.find(id).orElseThrow(() -> RefusedException.notFound("portfolio snapshot", id));
    }
}
