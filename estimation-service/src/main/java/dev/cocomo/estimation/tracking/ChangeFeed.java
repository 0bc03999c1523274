package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.events.Topic;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.event.Publisher;
import dev.cocomo.kit.event.Records;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.input.InvalidInputException;
import io.cloudevents.CloudEvent;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.common.header.internals.RecordHeaders;

/** Puts CloudEvents on {@code cocomo.project-changes}. What their data says is judged when they are applied. */
@Singleton
final class ChangeFeed {
    public static final int MAX_BYTES = 16 << 20;

    private static final int MAX_EVENTS = 10_000;
    private static final int MAX_EVENT_BYTES = 4 << 20;
    private static final int MAX_ATTRIBUTE_LENGTH = 2_000;

    private final Publisher publisher;

    public record Accepted(int accepted) {}

    ChangeFeed(Publisher publisher) {
        this.publisher = publisher;
    }

    /** Returns when all are durable. The subject is the key, which keeps each project's events with one consumer. */
    public Accepted send(List<CloudEvent> events) {
        for (CloudEvent event : events) {
            if (event.getData() != null && event.getData().toBytes().length > MAX_EVENT_BYTES) {
                throw RefusedException.tooLarge("An event's data may be 4 MiB at most");
            }
            Stream<Object> attributes = Stream.concat(
                    event.getAttributeNames().stream().map(event::getAttribute),
                    event.getExtensionNames().stream().map(name -> name + event.getExtension(name)));
            if (attributes.mapToInt(value -> String.valueOf(value).length()).sum() > MAX_ATTRIBUTE_LENGTH) {
                throw RefusedException.tooLarge("An event's attributes may be 2,000 characters in all");
            }
        }
        publisher.send(events.stream()
                .map(event -> Records.of(
                        Topic.PROJECT_CHANGES.kafkaName(), Objects.requireNonNullElse(event.getSubject(), ""), event))
                .toList());
        return new Accepted(events.size());
    }

    /** The binary mode: {@code attributes} by their CloudEvents names, and the data by itself. */
    Accepted sendBinary(Map<String, String> attributes, byte[] data) {
        RecordHeaders headers = new RecordHeaders();
        attributes.forEach((name, value) -> headers.add("ce_" + name, value.getBytes(UTF_8)));
        headers.add("content-type", "application/json".getBytes(UTF_8));
        return send(List.of(Records.read(headers, data)));
    }

    /** One event as a JSON object, or a batch as an array. If any is not a CloudEvent, none is sent. */
    Accepted sendStructured(byte[] body) {
        JsonNode json = Json.tree(body);
        if (!json.isArray()) {
            return send(List.of(structured(json)));
        }
        if (json.size() > MAX_EVENTS) {
            throw RefusedException.tooLarge("A batch may have 10,000 events at most");
        }
        List<CloudEvent> events = new ArrayList<>();
        for (JsonNode element : json) {
            try {
                events.add(structured(element));
            } catch (InvalidInputException e) {
                throw e.under("[" + events.size() + "]");
            }
        }
        return send(events);
    }

    private static CloudEvent structured(JsonNode json) {
        return Records.read(new RecordHeaders(), Json.write(json));
    }
}
