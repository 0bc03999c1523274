package dev.cocomo.portfolio.mart;

import dev.cocomo.kit.Lease;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.Worker;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.portfolio.feed.Feed;
import dev.cocomo.portfolio.snapshot.Snapshots;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the SQL mart, if one is set, on a thread of its own. Of several replicas, the one with the lease does. */
@Singleton
public final class Mart {
    private static final String LEASE_ID = "lease";
    private static final Duration LEASE_TERM = Duration.ofSeconds(20);

    /** The tables are read again this often, which mends whatever else has changed them. */
    private static final Duration TRUSTED_FOR = Duration.ofMinutes(10);

    /** {@code problem} is why the last attempt failed. */
    public record MartStatus(
            int projectsBehind,
            @Nullable Instant refreshedAt,
            @Nullable String problem) {}

    /** The replica that keeps the mart, the end of its lease, and its last report. */
    record Keeper(String holder, Instant until, MartStatus status) {}

    private final Optional<String> url;
    private final Vertx vertx;
    private final Feed feed;
    private final Snapshots snapshots;
    private final Documents<Keeper> keepers;
    private final Clock clock;
    private final Lease lease;
    private final Worker worker = new Worker("portfolio-mart", Duration.ofSeconds(2), this::step);
    private volatile @Nullable MartDatabase database;
    private @Nullable MartCopy copy;
    private Instant trustedUntil = Instant.MIN;
    private MartStatus status = new MartStatus(0, null, null);

    Mart(MartSettings settings, Vertx vertx, Feed feed, Snapshots snapshots, Store store, Clock clock) {
        this.url = settings.url();
        this.vertx = vertx;
        this.feed = feed;
        this.snapshots = snapshots;
        this.keepers = store.open(Service.PORTFOLIO, "mart", Keeper.class);
        this.lease = new Lease(LEASE_TERM, clock);
        this.clock = clock;
    }

    void start(@Observes StartupEvent event) {
        if (url.isPresent()) {
            worker.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        worker.close();
        MartDatabase opened = database;
        if (opened != null) {
            opened.close();
        }
    }

    /** As its keeper last reported it, or null if there is no mart. */
    public @Nullable MartStatus status() {
        return url.isEmpty()
                ? null
                : keepers.value(LEASE_ID).map(Keeper::status).orElse(new MartStatus(0, null, null));
    }

    private boolean step() {
        if (!feed.hasCaughtUp() || !holdLease()) {
            copy = null;
            return false;
        }
        try {
            MartCopy current = currentCopy();
            boolean more = current.step();
            status = new MartStatus(current.projectsBehind(), more ? status.refreshedAt() : clock.instant(), null);
            return more;
        } catch (RuntimeException e) {
            copy = null;
            status = new MartStatus(status.projectsBehind(), status.refreshedAt(), firstCause(e));
            throw e;
        }
    }

    private MartCopy currentCopy() {
        MartDatabase opened = database;
        if (opened == null) {
            opened = new MartDatabase(MartConnection.open(url.orElseThrow(), vertx));
            database = opened;
        }
        if (copy == null || clock.instant().isAfter(trustedUntil)) {
            copy = new MartCopy(opened, feed.ledger(), snapshots);
            trustedUntil = clock.instant().plus(TRUSTED_FOR);
        }
        return copy;
    }

    /** Renews the lease when half of it has gone, or when there is news of a problem. */
    private boolean holdLease() {
        Keeper renewed = new Keeper(lease.holder(), lease.nextEnd(), status);
        Stored<Keeper> stored =
                keepers.update(LEASE_ID, known -> known.filter(this::stands).orElse(renewed));
        return lease.isMine(stored.value().holder());
    }

    private boolean stands(Keeper keeper) {
        return lease.isMine(keeper.holder())
                ? !lease.isHalfGone(keeper.until())
                        && Objects.equals(keeper.status().problem(), status.problem())
                : !lease.hasRunOut(keeper.until());
    }

    private static String firstCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null
                ? firstCause(cause)
                : Objects.requireNonNullElse(
                        failure.getMessage(), failure.getClass().getSimpleName());
    }
}
