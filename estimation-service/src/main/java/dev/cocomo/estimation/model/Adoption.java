package dev.cocomo.estimation.model;

import dev.cocomo.model.parameters.ModelId;
import org.jspecify.annotations.Nullable;

/**
 * What accepting one calibration replaced, written before anything is changed so that it can be undone.
 *
 * @param revision the last decision that has been carried out in full
 * @param replaced the version whose values come back on undo
 * @param replacedDefault the default model that comes back on undo, if the acceptance changed it
 */
record Adoption(
        long revision,
        boolean undone,
        String model,
        ModelId replaced,
        @Nullable String replacedDefault) {

    Adoption carriedOut(long decision, boolean isUndone) {
        return new Adoption(decision, isUndone, model, replaced, replacedDefault);
    }
}
