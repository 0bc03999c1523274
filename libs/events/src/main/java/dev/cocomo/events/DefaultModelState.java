package dev.cocomo.events;

/** Which model is the organisation's default, published on {@code cocomo.models} under the key {@code default}. */
public record DefaultModelState(String model, long revision, Change change) {
    public static final String TYPE = "cocomo.model.made-default";
    public static final String KEY = "default";

    public Event toEvent() {
        return new Event(Topic.MODELS, KEY, TYPE, this);
    }
}
