package dev.cocomo.model.parameters;

import dev.cocomo.model.analogy.Analogy;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import org.jspecify.annotations.Nullable;

/**
 * One immutable version of a named set of parameters.
 *
 * @param interval the error learned by calibration, if any
 * @param analogy the finished projects that correct its estimates, if it was calibrated by analogy
 */
public record Model(
        String id,
        @WhenOmitted("1") int version,
        String name,
        @WhenOmitted("") String description,
        Parameters parameters,
        @Nullable LearnedInterval interval,
        @Nullable Analogy analogy) {

    public Model {
        ModelId.check(id, version);
        new Checks()
                .name("name", name)
                .text("description", description, Checks.LONGEST_NOTES)
                .done();
    }

    /** A model without an analogy. */
    public Model(
            String id,
            int version,
            String name,
            String description,
            Parameters parameters,
            @Nullable LearnedInterval interval) {
        this(id, version, name, description, parameters, interval, null);
    }

    /** Version 1 of a model that has learned nothing from calibration. */
    public static Model of(String id, String name, Parameters parameters) {
        return new Model(id, 1, name, "", parameters, null);
    }

    public ModelId modelId() {
        return new ModelId(id, version);
    }

    public Model withId(String newId, int newVersion) {
        return new Model(newId, newVersion, name, description, parameters, interval, analogy);
    }

    public Model withName(String newName) {
        return new Model(id, version, newName, description, parameters, interval, analogy);
    }

    public Model withDescription(String newDescription) {
        return new Model(id, version, name, newDescription, parameters, interval, analogy);
    }

    public Model withParameters(Parameters newParameters) {
        return new Model(id, version, name, description, newParameters, interval, analogy);
    }

    public Model withInterval(@Nullable LearnedInterval newInterval) {
        return new Model(id, version, name, description, parameters, newInterval, analogy);
    }

    public Model withAnalogy(@Nullable Analogy newAnalogy) {
        return new Model(id, version, name, description, parameters, interval, newAnalogy);
    }
}
