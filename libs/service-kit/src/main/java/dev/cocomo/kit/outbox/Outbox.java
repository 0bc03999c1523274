package dev.cocomo.kit.outbox;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cocomo.kit.Worker;
import dev.cocomo.kit.event.Publisher;
import dev.cocomo.kit.event.Topics;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Relays the events of saved documents to Kafka. It sends this process's writes at once from memory, and sweeps the
 * store for marks left by a crash, by another replica or by a burst too large to queue.
 */
@Singleton
public final class Outbox {
    private static final Logger LOG = Logger.getLogger(Outbox.class);
    private static final int BATCH = 500;
    /** A younger mark most likely belongs to a replica that is sending it right now. */
    private static final Duration ABANDONED_AFTER = Duration.ofSeconds(3);

    private static final Duration SWEEP_EVERY = Duration.ofSeconds(1);
    private static final Duration RETRY_REFUSED_AFTER = Duration.ofMinutes(1);

    private final Publisher publisher;
    private final Topics topics;
    private final Clock clock;
    private final Map<OutboxSource, String> publishedTo = new HashMap<>();
    /** Another replica may make the next attempt, so a refusal that is not repeated here is forgotten. */
    private final Cache<String, String> refused = Caffeine.newBuilder()
            .expireAfterWrite(RETRY_REFUSED_AFTER.multipliedBy(3))
            .build();

    private final List<OutboxSource> sources = new CopyOnWriteArrayList<>();
    private final SendQueue queue = new SendQueue();
    private final Worker relay = new Worker("outbox-relay", SWEEP_EVERY, this::relay);
    private volatile List<Unsent> sending = List.of();
    private volatile boolean overflowed;
    private Instant nextSweep = Instant.MIN;

    /** Marks up to this time were there when the relay first knew its topics. */
    private @Nullable Instant backlogEnd;

    private volatile boolean backlogSent;

    Outbox(Publisher publisher, Topics topics, Clock clock) {
        this.topics = topics;
        this.publisher = publisher;
        this.clock = clock;
    }

    void start(@Observes StartupEvent event) {
        relay.start();
    }

    void stop(@Observes ShutdownEvent event) {
        relay.close();
    }

    public Instant now() {
        return clock.instant();
    }

    public void watch(OutboxSource source) {
        sources.add(source);
    }

    /** Takes documents that have just been written. */
    public void offer(List<Unsent> written) {
        written.forEach(this::enqueue);
        relay.wake();
    }

    private boolean enqueue(Unsent entry) {
        boolean taken = queue.offer(entry);
        if (!taken) {
            overflowed = true;
        }
        return taken;
    }

    /** Puts aside a document whose events cannot be sent, so that the others can. It stays marked and is tried again. */
    public void refuse(OutboxSource source, String id, long version, String reason) {
        source.postpone(id, version, now().plus(RETRY_REFUSED_AFTER), reason);
        if (!reason.equals(refused.asMap().put(source.name() + "/" + id, reason))) {
            LOG.errorf(
                    "'%s' of %s is stored but not published, and is tried again each minute: %s",
                    id, source.name(), reason);
        }
    }

    /** How many documents this process has lately had to put aside, and not sent since. */
    public long refusals() {
        return List.copyOf(refused.asMap().keySet()).size();
    }

    /** How long the oldest event known to this process has waited; zero if none is waiting. */
    public Duration age() {
        return Stream.concat(sending.stream().map(Unsent::since), queue.oldest().stream())
                .min(Comparator.naturalOrder())
                .map(since -> Duration.between(since, now()))
                .orElse(Duration.ZERO);
    }

    /** Whether the events that were waiting at the start, which after a restore is all of them, are on Kafka. */
    public boolean hasSentItsBacklog() {
        if (!backlogSent) {
            relay.wake();
        }
        return backlogSent;
    }

    private boolean relay() {
        // A batch that failed stays in hand and goes first.
        if (sending.isEmpty()) {
            sending = queue.take(BATCH);
        }
        boolean busy = !sending.isEmpty();
        if (busy) {
            send(sending);
            sending = List.of();
        }
        if (!backlogSent && !busy) {
            return sweepBacklog();
        }
        boolean sweepDue = (!now().isBefore(nextSweep) && keepingUp()) || (overflowed && !busy);
        return (sweepDue && sweep(!busy)) || busy;
    }

    /** A relay that is behind would only find its own queue's marks, and send those events twice. */
    private boolean keepingUp() {
        return age().compareTo(ABANDONED_AFTER) < 0;
    }

    private void send(List<Unsent> batch) {
        Map<ProducerRecord<String, byte[]>, String> refusals = publisher.sendEach(
                batch.stream().flatMap(entry -> entry.records().stream()).toList());
        Map<OutboxSource, List<Unsent>> sent = new HashMap<>();
        for (Unsent entry : batch) {
            Optional<String> reason = entry.records().stream()
                    .map(refusals::get)
                    .filter(Objects::nonNull)
                    .findFirst();
            if (reason.isPresent()) {
                refuse(entry.source(), entry.id(), entry.version(), reason.get());
            } else {
                refused.invalidate(entry.source().name() + "/" + entry.id());
                sent.computeIfAbsent(entry.source(), source -> new ArrayList<>())
                        .add(entry);
            }
        }
        sent.forEach((source, entries) -> source.clear(entries, this::enqueue));
    }

    private boolean sweepBacklog() {
        if (!followTopics()) {
            return false;
        }
        if (backlogEnd == null) {
            backlogEnd = now();
        }
        backlogSent = !enqueueMarkedBy(backlogEnd);
        return true;
    }

    private boolean sweep(boolean idle) {
        boolean catchUp = idle && overflowed;
        if (catchUp) {
            overflowed = false;
        }
        followTopics();
        boolean found = enqueueMarkedBy(catchUp ? now() : now().minus(ABANDONED_AFTER));
        nextSweep = now().plus(SWEEP_EVERY);
        return found;
    }

    /** Has everything marked that the present topics have not had. Returns false until they exist. */
    private boolean followTopics() {
        String identity = topics.identity();
        for (OutboxSource source : sources) {
            if (!identity.isEmpty() && !identity.equals(publishedTo.get(source))) {
                source.publishTo(identity);
                publishedTo.put(source, identity);
            }
        }
        return !identity.isEmpty();
    }

    private boolean enqueueMarkedBy(Instant time) {
        boolean found = false;
        for (OutboxSource source : sources) {
            OutboxSource.Marked marked = source.markedBy(time, BATCH);
            marked.batch().forEach(this::enqueue);
            found |= !marked.batch().isEmpty();
            if (marked.more()) {
                overflowed = true;
            }
        }
        return found;
    }
}
