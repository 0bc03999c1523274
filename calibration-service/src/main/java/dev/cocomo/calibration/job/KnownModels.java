package dev.cocomo.calibration.job;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.model.PublishedModels;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** This service's one view of the estimation service's models. */
@Startup
@Singleton
public final class KnownModels {

    private final PublishedModels models;

    KnownModels(Inboxes inboxes) {
        models = new PublishedModels(Service.CALIBRATION, inboxes);
    }

    public Model resolve(ModelChoice choice) {
        return models.resolve(choice);
    }

    /** The newest version of a model, if there is such a model. */
    public Optional<Model> find(String id) {
        try {
            return Optional.of(models.resolve(ModelChoice.following(id)));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** What projects that are to follow this model use now: its newest version, or the default until it exists. */
    public Model orDefault(String id) {
        return find(id).orElseGet(() -> resolve(ModelChoice.DEFAULT));
    }

    public List<Model> list() {
        return models.list();
    }
}
