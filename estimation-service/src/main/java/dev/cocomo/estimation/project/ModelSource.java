package dev.cocomo.estimation.project;

import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.parameters.ModelId;

/** What projects need of models. Models re-estimate projects, so the dependency cannot also run the other way. */
public interface ModelSource {

    /** The model that a project's choice stands for now. An unknown one is an error in the field {@code model}. */
    Model resolve(ModelChoice choice);

    /** The version that an estimate names. */
    default Model version(ModelId id) {
        return resolve(ModelChoice.pinned(id));
    }
}
