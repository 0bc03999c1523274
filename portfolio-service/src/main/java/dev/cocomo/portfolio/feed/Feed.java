package dev.cocomo.portfolio.feed;

import dev.cocomo.events.MaintenanceState;
import dev.cocomo.events.ProjectState;
import dev.cocomo.events.Topic;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.event.KafkaClients;
import dev.cocomo.kit.inbox.Follower;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.inbox.Received;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.portfolio.ledger.Ledger;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** The live ledger, which every replica builds for itself from the topics. */
@Startup
@Singleton
public final class Feed {
    private final Ledger ledger = new Ledger();
    private final Revisions revisions = new Revisions(ledger);
    private final ChangeStream stream;
    private final KafkaClients kafka;
    private final Clock clock;
    private final Follower follower;
    private volatile @Nullable LastEvent lastEvent;

    /** When the newest applied event reached Kafka, and how much later the view showed it. */
    public record LastEvent(Instant publishedAt, long delayMs) {}

    Feed(Inboxes inboxes, ChangeStream stream, KafkaClients kafka, Clock clock) {
        this.kafka = kafka;
        this.stream = stream;
        this.clock = clock;
        this.follower =
                inboxes.follow(Service.PORTFOLIO, "portfolio-view", this::apply, Topic.PROJECTS, Topic.MAINTENANCE);
    }

    /** Refuses while the view is being built, since a part of it would give wrong totals. */
    public Ledger ledger() {
        follower.requireCaughtUp();
        return ledger;
    }

    /** Waits until the view shows everything that has been published. */
    public Ledger currentLedger() {
        follower.awaitCurrent();
        return ledger;
    }

    /** Refuses while the view is being built. */
    public Optional<Revisions.Edited> find(String id) {
        follower.requireCaughtUp();
        return revisions.find(id);
    }

    Revisions revisions() {
        return revisions;
    }

    public boolean hasCaughtUp() {
        return follower.hasCaughtUp();
    }

    /** While it is not, changes wait in the other services and cannot be counted. */
    public boolean isBrokerReachable() {
        try {
            KafkaClients.await(kafka.admin()
                    .describeCluster(new DescribeClusterOptions().timeoutMs(2000))
                    .clusterId());
            return true;
        } catch (KafkaException e) {
            return false;
        }
    }

    public long eventsBehind() {
        return follower.lag();
    }

    public @Nullable LastEvent lastEvent() {
        return lastEvent;
    }

    private void apply(List<Received> batch) {
        List<Changes.Changed> changed = new ArrayList<>(batch.size());
        for (Received received : batch) {
            try {
                if (received.is(ProjectState.TYPE)) {
                    revisions.apply(received.body(ProjectEvent.class)).ifPresent(changed::add);
                } else if (received.is(MaintenanceState.TYPE)) {
                    revisions.apply(received.body(MaintenanceState.class)).ifPresent(changed::add);
                }
            } catch (InvalidInputException e) {
                received.reject(String.valueOf(e.getMessage()));
            }
        }
        stream.announce(changed);
        Instant newest = batch.stream()
                .map(Received::arrival)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        lastEvent = new LastEvent(newest, Math.max(0, clock.millis() - newest.toEpochMilli()));
    }
}
