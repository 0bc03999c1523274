package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.estimation.tracking.Delivery.Fate;
import dev.cocomo.events.Event;
import dev.cocomo.events.ProjectChange;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.formats.text.TextDecoder;
import dev.cocomo.formats.tracker.Issue;
import dev.cocomo.formats.tracker.Notice;
import dev.cocomo.formats.tracker.Role;
import dev.cocomo.formats.tracker.Tracker;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import io.cloudevents.CloudEvent;
import io.cloudevents.core.builder.CloudEventBuilder;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns trackers' own webhooks into tracker-neutral events. */
@Singleton
final class Webhooks {
    /** The most that any of the trackers sends. */
    public static final int MAX_BYTES = 25 << 20;

    private static final List<String> DELIVERY_ID_HEADERS =
            List.of("X-Atlassian-Webhook-Identifier", "X-GitHub-Delivery", "webhook-id", "Idempotency-Key");
    private static final int LONGEST_DETAIL = 300;

    private final Connections connections;
    private final NoticedItems items;
    private final ChangeFeed feed;
    private final Deliveries deliveries;
    private final Clock clock;

    Webhooks(Connections connections, NoticedItems items, ChangeFeed feed, Deliveries deliveries, Clock clock) {
        this.connections = connections;
        this.items = items;
        this.feed = feed;
        this.deliveries = deliveries;
        this.clock = clock;
    }

    /** Returns once the events are durable. A genuine delivery that is of no use is no error: trackers punish those. */
    public Delivery receive(String connectionId, Function<String, @Nullable String> headers, byte[] body) {
        Connection connection = connections.get(connectionId);
        Instant now = clock.instant();
        if (!new Authenticity(connection.secret(), headers, body).isFrom(connection.tracker(), now)) {
            String why = "The signature or token is missing or does not match the connection's secret";
            return deliveries.note(connectionId, Delivery.fruitless("", now, Fate.REFUSED, why));
        }
        String id = DELIVERY_ID_HEADERS.stream()
                .map(headers)
                .filter(value -> value != null && value.matches("[\\w.:-]{1,100}"))
                .findFirst()
                .orElseGet(() -> UUID.nameUUIDFromBytes(body).toString());
        Delivery delivery;
        try {
            List<Notice> notices = connection.tracker().notices(payload(body), headers, connection.mapping(), now);
            delivery = send(connection, notices, id, now);
        } catch (InvalidInputException e) {
            delivery = Delivery.fruitless(id, now, Fate.UNREADABLE, shortened(String.valueOf(e.getMessage())));
        }
        return deliveries.note(connectionId, delivery);
    }

    private Delivery send(Connection connection, List<Notice> notices, String id, Instant now) {
        List<CloudEvent> events = new ArrayList<>();
        List<Delivery.SentEvent> sent = new ArrayList<>();
        Set<Role> kept = EnumSet.noneOf(Role.class);
        for (Notice notice : notices) {
            connection.project(notice.issue().source()).ifPresent(project -> {
                NoticedItems.Noticed noticed = items.of(notice, connection, project);
                kept.addAll(noticed.kept());
                String eventId = Delivery.SentEvent.idOf(connection.id(), id, events.size());
                sent.add(new Delivery.SentEvent(eventId, project, noticed.item().id(), noticed.time()));
                events.add(CloudEventBuilder.v1()
                        .withId(eventId)
                        .withSource(URI.create("/cocomo/tracker-connections/" + connection.id()))
                        .withType(ProjectChange.WORK_ITEM_CHANGED)
                        .withSubject(project)
                        .withTime(noticed.time().atOffset(ZoneOffset.UTC))
                        .withExtension(Event.FORMAT_ATTRIBUTE, Event.FORMAT_VERSION)
                        .withData("application/json", Json.write(noticed.item()))
                        .build());
            });
        }
        if (events.isEmpty()) {
            String why = notices.isEmpty()
                    ? "Not a change to an issue"
                    : Excerpt.of(notices.get(0).issue().source()) + " is not mapped to a project";
            return Delivery.fruitless(id, now, Fate.IGNORED, why);
        }
        feed.send(events);
        Issue issue = notices.get(0).issue();
        String detail = "Issue " + issue.id() + " of " + issue.source()
                + (kept.isEmpty()
                        ? ""
                        : "; not sent, and so kept: "
                                + kept.stream().map(Words::of).collect(joining(", ")));
        boolean lacksPoints = notices.get(0).kind() == Notice.Kind.CHANGED
                && connection.tracker() == Tracker.JIRA
                && (kept.contains(Role.POINTS) || !issue.says(Role.POINTS));
        return new Delivery(
                id, now, Fate.QUEUED, shortened(detail), sent, lacksPoints ? onPointsField(connection, issue) : null);
    }

    private static @Nullable String onPointsField(Connection connection, Issue issue) {
        String field = connection.mapping().pointsField();
        if (field == null && connection.mapping().givesSizes()) {
            return null;
        }
        List<String> others = issue.numberFields();
        String fault = field == null
                ? "No points field is named for "
                : "The points field " + Excerpt.of(field) + " is missing from ";
        return shortened(fault + issue.name() + ", so its points stay as they were."
                + (others.isEmpty() ? "" : " It has numbers in " + String.join(", ", others) + "."));
    }

    /** GitHub can be set to send its JSON as a form field. */
    private static JsonNode payload(byte[] body) {
        String text = TextDecoder.decode(body).text();
        try {
            String json =
                    text.startsWith("payload=") ? URLDecoder.decode(text.substring("payload=".length()), UTF_8) : text;
            return Json.tree(json.getBytes(UTF_8));
        } catch (InvalidInputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("payload", "is not form-encoded");
        }
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_DETAIL ? text : text.substring(0, LONGEST_DETAIL) + "...";
    }
}
