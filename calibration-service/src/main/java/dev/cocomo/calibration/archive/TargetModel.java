package dev.cocomo.calibration.archive;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.parameters.Models;

/** The rule for the id of a model that is to receive a calibration. */
public final class TargetModel {

    private TargetModel() {}

    public static boolean isPublished(String id) {
        return Models.published().stream().anyMatch(model -> model.id().equalsIgnoreCase(id));
    }

    /** Throws an error in the field {@code model} if the id is malformed or names a published model. */
    public static String check(String id) {
        if (isPublished(id)) {
            throw new InvalidInputException(
                    "model", id + " is a published model and never changes; name one of your own");
        }
        try {
            return new ModelId(id, 1).id();
        } catch (InvalidInputException e) {
            throw new InvalidInputException("model", e.problems().get(0).message());
        }
    }
}
