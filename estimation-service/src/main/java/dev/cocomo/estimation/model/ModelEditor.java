package dev.cocomo.estimation.model;

import dev.cocomo.events.Change;
import dev.cocomo.events.DefaultModelState;
import dev.cocomo.events.ModelState;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes models and their versions, and sets the default. */
@Singleton
public final class ModelEditor {
    private final ModelStore store;
    private final ModelLibrary library;
    private final Event<ModelsChanged> changed;

    /** Fired within this process after a new version or a new default. */
    public record ModelsChanged() {}

    ModelEditor(ModelStore store, ModelLibrary library, Event<ModelsChanged> changed) {
        this.store = store;
        this.library = library;
        this.changed = changed;
    }

    public ModelState create(String id, ModelChoice from, ModelPatch patch, Change change) {
        Model copy =
                patch.applyTo(library.resolve(from).withId(id, 1).withName(id).withDescription(""));
        return revise(id, current -> {
            if (current.isPresent()) {
                throw RefusedException.conflict("There is already a model '" + id + "'");
            }
            return new ModelState(copy, change, null);
        });
    }

    public ModelState edit(String id, ModelPatch patch, IfMatch condition, Change change) {
        return revise(id, current -> {
            ModelState old = current.orElseThrow(() -> RefusedException.notFound("model", id));
            condition.check(true, old.model().version());
            Model next = patch.applyTo(old.model());
            boolean sameValues = next.parameters().equals(old.model().parameters());
            return new ModelState(next, change, sameValues ? old.calibration() : null);
        });
    }

    /** Stores a whole model, from a file for example, as the next version of {@code id}. */
    public ModelState put(String id, Model model, IfMatch condition, Change change) {
        return revise(id, current -> {
            condition.check(
                    current.isPresent(),
                    current.map(old -> old.model().version()).orElse(0));
            return new ModelState(model, change, null);
        });
    }

    /**
     * Adds a version, whose id and number are set here, unless it would be the same as the newest. {@code next} runs
     * again if another version comes first.
     */
    public ModelState revise(String id, Function<Optional<ModelState>, ModelState> next) {
        if (ModelStore.isPublished(id)) {
            throw RefusedException.conflict(
                    "'" + id + "' is a published model and stays as it is; create a model from it and edit that");
        }
        return Retry.onConflict(id, () -> {
            Optional<ModelState> current = store.newest(id);
            int version = current.map(old -> old.model().version()).orElse(0);
            ModelState wanted = next.apply(current);
            if (current.isPresent()
                    && wanted.model().withId(id, version).equals(current.get().model())
                    && (wanted.calibration() == null
                            || Objects.equals(
                                    wanted.calibration(), current.get().calibration()))) {
                return current;
            }
            ModelState saved =
                    new ModelState(wanted.model().withId(id, version + 1), wanted.change(), wanted.calibration());
            if (!store.save(current.orElse(null), saved)) {
                return Optional.empty();
            }
            announce();
            return Optional.of(saved);
        });
    }

    public DefaultModelState makeDefault(String id, Change change) {
        library.resolve(ModelChoice.following(id));
        return changeDefault(current -> id, change);
    }

    /** {@code choose} receives the id of the present default, and may return it to change nothing. */
    public DefaultModelState changeDefault(UnaryOperator<String> choose, Change change) {
        DefaultModelState state = store.changeDefault(choose, change);
        announce();
        return state;
    }

    private void announce() {
        library.forgetRecent();
        changed.fire(new ModelsChanged());
    }
}
