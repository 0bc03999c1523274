package dev.cocomo.kit.event;

/**
 * Something to publish.
 *
 * @param key the id of what it is about, which is also the CloudEvent's subject
 * @param data the body, to be written as JSON
 */
public record Event(String topic, String key, String type, Object data) {

    public Event(Topic topic, String key, String type, Object data) {
        this(topic.kafkaName(), key, type, data);
    }
}
