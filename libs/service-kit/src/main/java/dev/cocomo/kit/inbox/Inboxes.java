package dev.cocomo.kit.inbox;

import dev.cocomo.events.Topic;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.event.KafkaClients;
import dev.cocomo.kit.event.Topics;
import dev.cocomo.kit.health.StartupGate;
import dev.cocomo.kit.metrics.KitMetrics;
import dev.cocomo.kit.outbox.Outbox;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Store;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Opens the consumers of the services in this process. Call it from a {@code @Startup} bean. */
@Singleton
public final class Inboxes {
    private final Store store;
    private final KafkaClients kafka;
    private final Topics topics;
    private final Outbox outbox;
    private final StartupGate gate;
    private final Deliveries deliveries;
    private final KitMetrics metrics;
    private final Map<String, DeadLetters> deadLetters = new ConcurrentHashMap<>();
    private final List<Follower> followers = new CopyOnWriteArrayList<>();
    private volatile boolean stopping;

    Inboxes(
            Store store,
            KafkaClients kafka,
            Topics topics,
            Outbox outbox,
            StartupGate gate,
            Deliveries deliveries,
            KitMetrics metrics) {
        this.deliveries = deliveries;
        this.metrics = metrics;
        this.store = store;
        this.kafka = kafka;
        this.topics = topics;
        this.outbox = outbox;
        this.gate = gate;
    }

    /** For work that one replica does for all: pass the records of the channel {@code name} to the inbox. */
    public Inbox open(Service service, String name, EventHandler handler) {
        DeadLetters letters = deadLetters.computeIfAbsent(service.label(), label -> new DeadLetters(store, service));
        Inbox inbox = new Inbox(name, handler, letters, deliveries, () -> stopping);
        metrics.watchChannel(name);
        metrics.sample("cocomo.dead.letters", "service", service.label(), letters::count);
        letters.serve(inbox);
        return inbox;
    }

    /** For a view that every replica keeps in memory. The process is not ready until the view has caught up. */
    public Follower follow(Service service, String name, EventHandler handler, Topic... followed) {
        Follower follower = follower(service, name, handler, followed);
        gate.waitFor(name, follower::hasCaughtUp);
        follower.start(() -> true);
        return follower;
    }

    /** For a view that few requests need. It is built once the process is ready, so that it does not delay the start. */
    public Follower followOnceReady(Service service, String name, EventHandler handler, Topic... followed) {
        Follower follower = follower(service, name, handler, followed);
        follower.start(() -> outbox.hasSentItsBacklog() && gate.waitingFor().isEmpty());
        return follower;
    }

    private Follower follower(Service service, String name, EventHandler handler, Topic... followed) {
        Follower follower = new Follower(open(service, name, handler), List.of(followed), kafka, topics, outbox);
        followers.add(follower);
        metrics.sample(KitMetrics.LAG, "consumer", name, follower::lag);
        return follower;
    }

    public DeadLetters deadLetters(String service) {
        DeadLetters letters = deadLetters.get(service);
        if (letters == null) {
            throw RefusedException.notFound("service here named", service);
        }
        return letters;
    }

    /** Runs before the channels close, which would otherwise wait on an inbox that is waiting out an outage. */
    void stop(@Observes @Priority(0) ShutdownEvent event) {
        stopping = true;
        followers.forEach(Follower::close);
    }
}
