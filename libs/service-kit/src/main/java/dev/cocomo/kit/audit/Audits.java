package dev.cocomo.kit.audit;

import dev.cocomo.events.AuditFinding;
import dev.cocomo.events.AuditTally;
import dev.cocomo.events.Event;
import dev.cocomo.events.Topic;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.Worker;
import dev.cocomo.kit.event.KafkaClients;
import dev.cocomo.kit.event.Publisher;
import dev.cocomo.kit.event.Records;
import dev.cocomo.kit.health.StartupGate;
import dev.cocomo.kit.inbox.Follower;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.inbox.Received;
import dev.cocomo.kit.metrics.KitMetrics;
import dev.cocomo.kit.store.Documents;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Runs this process's part of the audit over {@code cocomo.audit}: owners publish tallies, holders answer with findings,
 * and owners send again what differs. It stores nothing. Call it from a {@code @Startup} bean.
 */
@Singleton
public final class Audits {
    public static final String PROJECTS = "projects";
    public static final String PLANS = "plans";

    private final Inboxes inboxes;
    private final Publisher publisher;
    private final StartupGate gate;
    private final KitMetrics metrics;
    private final Duration every;
    private final Clock clock;
    private final List<Original> originals = new CopyOnWriteArrayList<>();
    private final List<Copy> copies = new CopyOnWriteArrayList<>();
    private final Map<String, AuditTally> tallies = new ConcurrentHashMap<>();
    private final Map<String, AuditFinding> findings = new ConcurrentHashMap<>();
    private final Map<String, AuditFinding> heard = new ConcurrentHashMap<>();
    private final Worker worker = new Worker("audit", Duration.ofSeconds(1), this::step);
    private @Nullable Follower follower;
    private boolean topicRead;

    Audits(
            Inboxes inboxes,
            Publisher publisher,
            StartupGate gate,
            KitMetrics metrics,
            AuditSettings settings,
            Clock clock) {
        this.inboxes = inboxes;
        this.publisher = publisher;
        this.gate = gate;
        this.metrics = metrics;
        this.every = settings.every();
        this.clock = clock;
    }

    /** For a published collection whose versions are the revisions in its events. */
    public void own(Service owner, String subject, Documents<?> documents) {
        originals.add(new Original(subject, owner, documents, every, clock));
        start(owner);
    }

    /** For what a service has built from another's events. */
    public void hold(Service holder, String subject, Holdings holdings) {
        copies.add(new Copy(subject, holder, holdings));
        String key = key(subject, holder.label());
        metrics.sample("cocomo.audit.differences", "copy", key, () -> {
            AuditFinding finding = findings.get(key);
            if (finding == null
                    || AuditReport.of(finding, clock.instant()).result() == AuditReport.AuditResult.OVERDUE) {
                throw new IllegalStateException("There is no current comparison");
            }
            return finding.differing().size();
        });
        start(holder);
    }

    /** The newest comparison of every copy that has had one. For a copy in this process, it is this replica's own. */
    public List<AuditReport> reports() {
        Map<String, AuditFinding> all = new TreeMap<>(heard);
        copies.forEach(copy -> all.remove(key(copy.subject(), copy.holder().label())));
        all.putAll(findings);
        return all.values().stream()
                .map(finding -> AuditReport.of(finding, clock.instant()))
                .toList();
    }

    /** How many the owner had stored at its last tally. Deleted ones stay counted, so it cannot have fewer now. */
    public Optional<Long> storedCount(String subject) {
        return Optional.ofNullable(tallies.get(subject)).map(AuditTally::count);
    }

    /** Whether the owner runs in this process, which is then not ready until it has published what it has stored. */
    public boolean isOwnedHere(String subject) {
        return originals.stream().anyMatch(original -> original.subject().equals(subject));
    }

    private synchronized void start(Service service) {
        if (follower == null) {
            follower = inboxes.follow(service, "audit", this::hear, Topic.AUDIT);
            worker.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        worker.close();
    }

    private void hear(List<Received> batch) {
        for (Received received : batch) {
            if (received.is(AuditTally.TYPE)) {
                AuditTally tally = received.body(AuditTally.class);
                if (tally.digests().size() == Digests.GROUPS) {
                    tallies.merge(tally.subject(), tally, (a, b) -> a.takenAt().isAfter(b.takenAt()) ? a : b);
                } else {
                    received.reject("digests: there must be " + Digests.GROUPS);
                }
            } else if (received.is(AuditFinding.TYPE)) {
                AuditFinding finding = received.body(AuditFinding.class);
                heard.merge(
                        key(finding.subject(), finding.holder()),
                        finding,
                        (a, b) -> a.checkedAt().isAfter(b.checkedAt()) ? a : b);
            }
        }
        worker.wake();
    }

    private boolean step() {
        topicRead = topicRead || Objects.requireNonNull(follower).isCurrentWithin(KafkaClients.PATIENCE);
        if (!topicRead) {
            return false;
        }
        // A view that is still being built differs for a good reason.
        if (gate.waitingFor().isEmpty()) {
            compareAndRepair();
        }
        // An owner that is still sending does tally, since that is how holders know what they lack.
        for (Original original : originals) {
            original.tallyIfDue(tallies.get(original.subject()))
                    .ifPresent(tally -> publish(original.owner(), tally.toEvent(), tally.takenAt()));
        }
        return false;
    }

    private void compareAndRepair() {
        for (Copy copy : copies) {
            Optional.ofNullable(tallies.get(copy.subject()))
                    .flatMap(tally -> copy.compare(tally, clock))
                    .ifPresent(finding -> {
                        findings.put(key(finding.subject(), finding.holder()), finding);
                        publish(copy.holder(), finding.toEvent(), finding.checkedAt());
                    });
        }
        for (Original original : originals) {
            AuditTally newest = tallies.get(original.subject());
            heard.values().stream()
                    .filter(finding -> finding.subject().equals(original.subject()))
                    .forEach(finding -> original.repair(finding, newest));
        }
    }

    private void publish(Service source, Event event, Instant time) {
        publisher.send(List.of(Records.of(source, event, event.key() + "@" + time, time, Json.write(event.data()))));
    }

    private static String key(String subject, String holder) {
        return subject + "/" + holder;
    }
}
