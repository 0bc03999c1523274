package dev.cocomo.kit.inbox;

import dev.cocomo.formats.json.Json;
import dev.cocomo.model.input.InvalidInputException;
import io.cloudevents.CloudEvent;
import io.cloudevents.CloudEventData;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** One event handed to an {@link EventHandler}. */
public final class Received {
    private final ConsumerRecord<String, byte[]> record;
    private final CloudEvent event;
    private @Nullable String rejection;

    Received(ConsumerRecord<String, byte[]> record, CloudEvent event) {
        this.record = record;
        this.event = event;
    }

    public CloudEvent event() {
        return event;
    }

    public boolean is(String type) {
        return event.getType().equals(type);
    }

    /** Whether it carries this version of its subject's document, which can be told without reading it. */
    public boolean isOfVersion(long version) {
        return event.getId().endsWith("/" + event.getSubject() + "@" + version);
    }

    /** When the record was put on the topic. */
    public Instant arrival() {
        return Instant.ofEpochMilli(record.timestamp());
    }

    public byte[] data() {
        CloudEventData data = event.getData();
        if (data == null) {
            throw new InvalidInputException("data", "is required");
        }
        return data.toBytes();
    }

    /** The body of an event from one of our own services; fields that a later release added are ignored. */
    public <T> T body(Class<T> type) {
        return Json.readStored(data(), type);
    }

    /** Says that this event can never apply. It is set aside when the handler returns; the rest of the batch stands. */
    public void reject(String reason) {
        rejection = reason;
    }

    @Nullable
    String rejection() {
        return rejection;
    }

    ConsumerRecord<String, byte[]> record() {
        return record;
    }
}
