package dev.cocomo.estimation.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.estimation.project.MergePatch;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a model; whatever is left out stays.
 *
 * @param parameters a merge patch, such as {@code {"a": 3.1}}
 */
public record ModelPatch(
        @Nullable String name,
        @Nullable String description,
        @Nullable JsonNode parameters) {

    Model applyTo(Model model) {
        Parameters values = model.parameters();
        if (parameters != null) {
            try {
                values = new MergePatch(parameters).applyTo(values, Parameters.class);
            } catch (InvalidInputException e) {
                throw e.under("parameters");
            }
        }
        // What a calibration learned about its errors holds only for the values that it fitted.
        Model next = values.equals(model.parameters())
                ? model
                : Model.of(model.id(), model.name(), values).withId(model.id(), model.version());
        return next.withName(name != null ? name : model.name())
                .withDescription(description != null ? description : model.description());
    }
}
