package dev.cocomo.kit.event;

import dev.cocomo.events.Event;
import dev.cocomo.kit.Service;
import dev.cocomo.model.input.InvalidInputException;
import io.cloudevents.CloudEvent;
import io.cloudevents.core.builder.CloudEventBuilder;
import io.cloudevents.jackson.JsonFormat;
import io.cloudevents.kafka.KafkaMessageFactory;
import java.net.URI;
import java.time.Instant;
import java.time.ZoneOffset;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Converts between Kafka records and CloudEvents. It writes the binary mode and reads both. */
public final class Records {
    private static final JsonFormat STRUCTURED = new JsonFormat();

    private Records() {}

    /** {@code state} names the version of the document, so that sending it twice gives the same event id. */
    public static ProducerRecord<String, byte[]> of(
            Service source, Event event, String state, Instant time, byte[] json) {
        CloudEvent cloudEvent = CloudEventBuilder.v1()
                .withId(event.type() + "/" + state)
                .withSource(URI.create("/cocomo/" + source.label()))
                .withType(event.type())
                .withSubject(event.key())
                .withTime(time.atOffset(ZoneOffset.UTC))
                .withExtension(Event.FORMAT_ATTRIBUTE, Event.FORMAT_VERSION)
                .withData("application/json", json)
                .build();
        return of(event.topic(), event.key(), cloudEvent);
    }

    public static ProducerRecord<String, byte[]> of(String topic, String key, CloudEvent event) {
        return KafkaMessageFactory.createWriter(topic, key).writeBinary(event);
    }

    /** A record without CloudEvents headers is taken to be a structured event, as a console producer sends one. */
    public static CloudEvent read(Headers headers, byte @Nullable [] value) {
        CloudEvent event;
        try {
            event = headers.lastHeader("ce_specversion") != null
                    ? KafkaMessageFactory.createReader(headers, value).toEvent()
                    : STRUCTURED.deserialize(value == null ? new byte[0] : value);
        } catch (RuntimeException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new InvalidInputException(
                    "",
                    "not a CloudEvent: "
                            + String.valueOf(cause.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse(""));
        }
        if (event == null) {
            throw new InvalidInputException("", "not a CloudEvent: the record holds only null");
        }
        Object format = event.getExtension(Event.FORMAT_ATTRIBUTE);
        if (format != null && !format.toString().equals(Integer.toString(Event.FORMAT_VERSION))) {
            throw new InvalidInputException(
                    Event.FORMAT_ATTRIBUTE, format + " is not a format that this release reads; upgrade, then replay");
        }
        return event;
    }
}
