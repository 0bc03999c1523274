package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.tracking.Delivery.Fate;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.DeadLetter;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The latest deliveries of each connection. */
@Startup
@Singleton
public final class Deliveries {
    private static final int KEPT = 50;
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);
    private static final Duration BETWEEN_REFUSALS = Duration.ofSeconds(10);

    private final Documents<Recent> logs;
    private final Connections connections;
    private final Backlogs backlogs;
    private final Inboxes inboxes;

    /** Newest first. */
    public record Recent(List<Delivery> items) {}

    Deliveries(Store store, Connections connections, Backlogs backlogs, Inboxes inboxes) {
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
        List<Delivery> noted = noted(connections.get(connection).id());
        Map<String, String> reasons = new HashMap<>();
        setAsideSince(noted).forEach(letter -> reasons.putIfAbsent(eventId(letter), letter.reason()));
        return new Recent(noted.stream()
                .map(delivery -> delivery.outcome() == Fate.QUEUED ? followUp(delivery, reasons) : delivery)
                .toList());
    }

    /** A discarded event leaves nothing to look up, so this one fate is written down. */
    void noteDiscarded(DeadLetter letter) {
        String event = eventId(letter);
        String connection = Delivery.SentEvent.connectionOf(event);
        List<Delivery> awaiting = noted(connection).stream()
                .filter(delivery -> delivery.awaits(event))
                .toList();
        boolean cameTwice = setAsideSince(awaiting)
                .anyMatch(other -> eventId(other).equals(event) && !other.id().equals(letter.id()));
        if (!awaiting.isEmpty() && !cameTwice) {
            logs.update(
                    connection,
                    known -> new Recent(known.stream()
                            .flatMap(recent -> recent.items().stream())
                            .map(delivery ->
                                    delivery.awaits(event) ? delivery.as(Fate.DISCARDED, letter.reason()) : delivery)
                            .toList()));
        }
    }

    private List<Delivery> noted(String connection) {
        return logs.value(connection).map(Recent::items).orElse(List.of());
    }

    /** Whatever was set aside since the oldest of these that is noted as queued. */
    private Stream<DeadLetter> setAsideSince(List<Delivery> deliveries) {
        return deliveries.stream()
                .filter(delivery -> delivery.outcome() == Fate.QUEUED)
                .map(Delivery::at)
                .min(Comparator.naturalOrder())
                .map(oldest -> inboxes.deadLetters(Service.ESTIMATION.label()).arrivedSince(oldest.minus(CLOCK_SKEW)))
                .orElseGet(Stream::empty);
    }

    private static String eventId(DeadLetter letter) {
        return letter.headers().getOrDefault("ce_id", "");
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
        return delivery.events().stream()
                .map(event -> reasons.get(event.id()))
                .filter(Objects::nonNull)
                .findFirst()
                .map(reason -> delivery.as(Fate.SET_ASIDE, reason))
                .orElseGet(() -> delivery.events().stream().allMatch(this::hasArrived)
                        ? delivery.as(Fate.APPLIED, delivery.detail())
                        : delivery);
    }

    /** Its project may since have been deleted, and another created under the same id. */
    private boolean hasArrived(Delivery.SentEvent event) {
        return backlogs.everyLifeOf(event.project())
                .anyMatch(backlog -> backlogs.find(backlog, event.item())
                        .filter(item -> !item.time().isBefore(event.time()))
                        .isPresent());
    }
}
