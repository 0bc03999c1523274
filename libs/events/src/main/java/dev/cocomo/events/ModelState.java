package dev.cocomo.events;

import dev.cocomo.model.parameters.Model;
import org.jspecify.annotations.Nullable;

/**
 * One version of a model, published on {@code cocomo.models} under the key {@code id@version}. It never changes.
 *
 * @param calibration the calibration that its values come from, if any
 */
public record ModelState(
        Model model, Change change, @Nullable String calibration) {
    public static final String TYPE = "cocomo.model.versioned";

    public Event toEvent() {
        return new Event(Topic.MODELS, model.id() + "@" + model.version(), TYPE, this);
    }
}
