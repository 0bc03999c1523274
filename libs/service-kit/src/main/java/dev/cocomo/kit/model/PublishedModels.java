package dev.cocomo.kit.model;

import dev.cocomo.events.DefaultModelState;
import dev.cocomo.events.ModelState;
import dev.cocomo.events.Topic;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.Follower;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.inbox.Received;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.parameters.Models;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The estimation service's models as another service knows them, from {@code cocomo.models}. Make one a service. */
public final class PublishedModels {
    private final Map<ModelId, Model> versions = new ConcurrentHashMap<>();
    private final Map<String, Model> newest = new ConcurrentHashMap<>();
    private volatile String defaultModel = Models.COCOMO_2000;
    private long defaultRevision;
    private final Follower follower;

    public PublishedModels(Service service, Inboxes inboxes) {
        Models.published().forEach(this::add);
        follower = inboxes.follow(service, service.label() + "-models", this::apply, Topic.MODELS);
    }

    /** The model that a user asked for, as of everything published so far. An unknown one is an error in {@code model}. */
    public Model resolve(ModelChoice choice) {
        Model known = choice.isPinned() ? find(choice) : null;
        if (known != null) {
            return known;
        }
        follower.awaitCurrent();
        Model model = find(choice);
        if (model == null) {
            throw new InvalidInputException(
                    "model", "there is no model " + choice + Spelling.didYouMean(choice.toString(), newest.keySet()));
        }
        return model;
    }

    /** The version that an estimate names. Its event may be just behind the estimate's, so a miss is an outage. */
    public Model version(ModelId id) {
        Model model = versions.get(id);
        if (model == null) {
            throw RefusedException.unavailable("The model " + id + " has not arrived yet. Try again shortly.");
        }
        return model;
    }

    /** The newest version of every model, by id. */
    public List<Model> list() {
        return newest.values().stream().sorted(Comparator.comparing(Model::id)).toList();
    }

    private @Nullable Model find(ModelChoice choice) {
        String id = Objects.requireNonNullElse(choice.id(), defaultModel);
        Integer version = choice.version();
        return version == null ? newest.get(id) : versions.get(new ModelId(id, version));
    }

    private synchronized void apply(List<Received> batch) {
        for (Received received : batch) {
            if (received.is(ModelState.TYPE)) {
                add(received.body(ModelState.class).model());
            } else if (received.is(DefaultModelState.TYPE)) {
                DefaultModelState state = received.body(DefaultModelState.class);
                if (state.revision() > defaultRevision) {
                    defaultRevision = state.revision();
                    defaultModel = state.model();
                }
            }
        }
    }

    private void add(Model model) {
        versions.put(model.modelId(), model);
        newest.merge(model.id(), model, (a, b) -> a.version() >= b.version() ? a : b);
    }
}
