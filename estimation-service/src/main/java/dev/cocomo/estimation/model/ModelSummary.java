package dev.cocomo.estimation.model;

import dev.cocomo.events.Change;
import dev.cocomo.events.ModelState;
import dev.cocomo.model.parameters.Model;
import org.jspecify.annotations.Nullable;

/**
 * One line about a version of a model.
 *
 * @param published whether it is one of the published calibrations, which cannot be edited
 */
public record ModelSummary(
        String id,
        int version,
        String name,
        String description,
        boolean published,
        Change change,
        @Nullable String calibration) {

    static ModelSummary of(ModelState state) {
        Model model = state.model();
        return new ModelSummary(
                model.id(),
                model.version(),
                model.name(),
                model.description(),
                ModelStore.isPublished(model.id()),
                state.change(),
                state.calibration());
    }
}
