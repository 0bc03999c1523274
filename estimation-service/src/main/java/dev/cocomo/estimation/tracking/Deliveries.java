package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.project.Projects;
import dev.cocomo.estimation.tracking.Delivery.Fate;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The latest deliveries of each connection. */
@Startup
@Singleton
public final class Deliveries {
    private static final int KEPT = 50;
    private static final int DEAD_LETTERS_SEARCHED = 1000;
    private static final Duration BETWEEN_REFUSALS = Duration.ofSeconds(10);

    private final Documents<Recent> logs;
    private final Connections connections;
    private final Projects projects;
    private final Backlogs backlogs;
    private final Inboxes inboxes;

    /** Newest first. */
    public record Recent(List<Delivery> items) {}

    Deliveries(Store store, Connections connections, Projects projects, Backlogs backlogs, Inboxes inboxes) {
        this.projects = projects;
        this.logs = store.open(Service.ESTIMATION, "tracker-deliveries", Recent.class);
        this.connections = connections;
        this.backlogs = backlogs;
        this.inboxes = inboxes;
    }

    /** Returns the delivery as it was noted, which is as a duplicate if its id has been seen lately. */
    Delivery note(String connection, Delivery delivery) {
        Recent recent = logs.update(
                        connection,
                        known -> with(delivery, known.map(Recent::items).orElse(List.of())))
                .value();
        return delivery.outcome() == Fate.REFUSED ? delivery : recent.items().get(0);
    }

    /** Anyone can cause a refusal, so only the latest is kept and a flood of them writes next to nothing. */
    private static Recent with(Delivery delivery, List<Delivery> earlier) {
        List<Delivery> items = new ArrayList<>(earlier);
        if (delivery.outcome() == Fate.REFUSED) {
            items.removeIf(old -> old.outcome() == Fate.REFUSED
                    && old.at().plus(BETWEEN_REFUSALS).isBefore(delivery.at()));
            if (items.stream().anyMatch(old -> old.outcome() == Fate.REFUSED)) {
                return new Recent(earlier);
            }
        }
        boolean repeated = delivery.outcome() == Fate.QUEUED
                && earlier.stream()
                        .anyMatch(
                                old -> old.outcome() == Fate.QUEUED && old.id().equals(delivery.id()));
        items.add(0, repeated ? delivery.as(Fate.DUPLICATE, delivery.detail()) : delivery);
        return new Recent(items.stream().limit(KEPT).toList());
    }

    /** What became of a queued delivery is looked up now, which spares the consumer a write for each. */
    public Recent recent(String connection) {
        List<Delivery> noted =
                logs.value(connections.get(connection).id()).map(Recent::items).orElse(List.of());
        Map<String, String> reasons = new HashMap<>();
        if (noted.stream().anyMatch(delivery -> delivery.outcome() == Fate.QUEUED)) {
            inboxes.deadLetters(Service.ESTIMATION.label())
                    .list(null, DEAD_LETTERS_SEARCHED)
                    .items()
                    .forEach(letter -> reasons.put(letter.headers().getOrDefault("ce_id", ""), letter.reason()));
        }
        return new Recent(noted.stream()
                .map(delivery -> delivery.outcome() == Fate.QUEUED ? followUp(delivery, reasons) : delivery)
                .toList());
    }

    /** What the latest delivery that led to a change showed to be wrong with the mapping. */
    public Optional<String> latestWarning(String connection) {
        return logs.value(connection).stream()
                .flatMap(recent -> recent.items().stream())
                .filter(delivery -> !delivery.events().isEmpty())
                .findFirst()
                .map(Delivery::warning);
    }

    private Delivery followUp(Delivery delivery, Map<String, String> reasons) {
        for (Delivery.SentEvent event : delivery.events()) {
            String reason = reasons.get(event.id());
            if (reason != null) {
                return delivery.as(Fate.SET_ASIDE, reason);
            }
            if (projects.find(event.project())
                    .flatMap(state -> backlogs.find(BacklogId.of(state), event.item()))
                    .map(Backlogs.TimedItem::time)
                    .filter(time -> !time.isBefore(event.time()))
                    .isEmpty()) {
                return delivery;
            }
        }
        return delivery.as(Fate.APPLIED, delivery.detail());
    }
}
