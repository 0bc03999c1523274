package dev.cocomo.kit.outbox;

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
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Relays the events of saved documents to Kafka. It sends this process's writes at once from memory, and sweeps the
 * store for marks left by a crash, by another replica or by a burst too large to queue.
 */
@Singleton
public final class Outbox {
    private static final int BATCH = 500;
    /** A younger mark most likely belongs to a replica that is sending it right now. */
    private static final Duration ABANDONED_AFTER = Duration.ofSeconds(3);

    private static final Duration SWEEP_EVERY = Duration.ofSeconds(1);

    private final Publisher publisher;
    private final Topics topics;
    private final Clock clock;
    private final Set<OutboxSource> checked = new HashSet<>();
    private final List<OutboxSource> sources = new CopyOnWriteArrayList<>();
    private final SendQueue queue = new SendQueue();
    private final Worker relay = new Worker("outbox-relay", SWEEP_EVERY, this::relay);
    private volatile List<Unsent> sending = List.of();
    private volatile boolean overflowed;
    private Instant nextSweep = Instant.MIN;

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
        for (Unsent entry : written) {
            if (!queue.offer(entry)) {
                overflowed = true;
            }
        }
        relay.wake();
    }

    /** How long the oldest event known to this process has waited; zero if none is waiting. */
    public Duration age() {
        return Stream.concat(sending.stream().map(Unsent::since), queue.oldest().stream())
                .min(Comparator.naturalOrder())
                .map(since -> Duration.between(since, now()))
                .orElse(Duration.ZERO);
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
        boolean sweepDue = (!now().isBefore(nextSweep) && keepingUp()) || (overflowed && !busy);
        return (sweepDue && sweep(!busy)) || busy;
    }

    /** A relay that is behind would only find its own queue's marks, and send those events twice. */
    private boolean keepingUp() {
        return age().compareTo(ABANDONED_AFTER) < 0;
    }

    private void send(List<Unsent> batch) {
        publisher.send(batch.stream().flatMap(entry -> entry.records().stream()).toList());
        batch.stream()
                .collect(Collectors.groupingBy(Unsent::source))
                .forEach((source, sent) -> source.clear(sent).forEach(queue::add));
    }

    private boolean sweep(boolean idle) {
        boolean catchUp = idle && overflowed;
        if (catchUp) {
            overflowed = false;
        }
        Instant markedBy = catchUp ? now() : now().minus(ABANDONED_AFTER);
        boolean found = false;
        for (OutboxSource source : sources) {
            if (topics.exist() && !checked.contains(source)) {
                source.publishTo(topics.identity());
                checked.add(source);
            }
            List<Unsent> marked = source.markedBy(markedBy, BATCH);
            marked.forEach(queue::offer);
            found |= !marked.isEmpty();
            if (marked.size() == BATCH) {
                overflowed = true;
            }
        }
        nextSweep = now().plus(SWEEP_EVERY);
        return found;
    }
}
