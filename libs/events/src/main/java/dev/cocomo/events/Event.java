package dev.cocomo.events;

/**
 * Something to publish.
 *
 * @param key the id of what it is about, which is also the CloudEvent's subject
 * @param data the body, to be written as JSON
 */
public record Event(String topic, String key, String type, Object data) {
    /** The CloudEvents extension attribute that gives the version of the body's format. */
    public static final String FORMAT_ATTRIBUTE = "formatversion";

    public static final int FORMAT_VERSION = 1;

    public Event(Topic topic, String key, String type, Object data) {
        this(topic.kafkaName(), key, type, data);
    }
}
