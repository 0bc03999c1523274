package dev.cocomo.estimation.model;

import dev.cocomo.events.Change;
import dev.cocomo.events.DefaultModelState;
import dev.cocomo.events.Event;
import dev.cocomo.events.ModelState;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.parameters.Models;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every version of every model, and which model is the default. The published ones come with the code. */
@Startup
@Singleton
final class ModelStore {
    private static final Change SHIPPED = new Change("cocomo", Instant.EPOCH, Change.Cause.MODEL, "As published");
    private static final Map<String, ModelState> PUBLISHED = Models.published().stream()
            .collect(Collectors.toUnmodifiableMap(model -> model.id(), model -> new ModelState(model, SHIPPED, null)));
    private static final DefaultModelState FIRST_DEFAULT = new DefaultModelState(Models.COCOMO_2000, 0, SHIPPED);

    private final Documents<ModelState> newest;
    private final Documents<ModelState> superseded;
    private final Documents<DefaultModelState> defaults;

    ModelStore(Store store) {
        newest = store.openPublished(Service.ESTIMATION, "models", ModelState.class, ModelStore::events);
        // Published too, because a version that is replaced at once may not have been sent as the newest.
        superseded = store.openPublished(Service.ESTIMATION, "model-versions", ModelState.class, ModelStore::events);
        defaults = store.openPublished(
                Service.ESTIMATION,
                "default-model",
                DefaultModelState.class,
                stored -> List.of(stored.value().toEvent()));
    }

    private static List<Event> events(Stored<ModelState> stored) {
        return List.of(stored.value().toEvent());
    }

    static boolean isPublished(String id) {
        return PUBLISHED.containsKey(id);
    }

    Optional<ModelState> newest(String id) {
        return Optional.ofNullable(PUBLISHED.get(id)).or(() -> newest.value(id));
    }

    /** 0 if there is no such model. */
    int newestVersion(String id) {
        return isPublished(id) ? 1 : (int) newest.version(id);
    }

    Optional<ModelState> version(ModelId id) {
        return newest(id.id())
                .filter(state -> state.model().version() == id.version())
                .or(() -> superseded.value(Ids.numbered(id.id(), id.version())));
    }

    /** The versions of a model that came before one, newest first. */
    Stream<ModelState> versionsBefore(String id, int version) {
        return superseded.scanBackwards(id + "/", Ids.numbered(id, version)).map(Stored::value);
    }

    /** The newest version of each model: the published ones, then the organisation's own by id. */
    Stream<ModelState> all() {
        return Stream.concat(
                PUBLISHED.values().stream()
                        .sorted(Comparator.comparing(
                                        (ModelState state) -> state.model().id())
                                .reversed()),
                newest.scan("").map(Stored::value));
    }

    /** Returns false if another version came after {@code replaced}. */
    boolean save(@Nullable ModelState replaced, ModelState next) {
        String id = next.model().id();
        if (replaced != null) {
            superseded.write(Write.create(Ids.numbered(id, replaced.model().version()), replaced));
        }
        return newest.write(new Write<>(id, next.model().version() - 1L, next));
    }

    DefaultModelState defaultModel() {
        return defaults.value(DefaultModelState.KEY).orElse(FIRST_DEFAULT);
    }

    DefaultModelState changeDefault(UnaryOperator<String> choose, Change change) {
        return defaults.update(DefaultModelState.KEY, stored -> {
                    DefaultModelState current = stored.orElse(FIRST_DEFAULT);
                    String chosen = choose.apply(current.model());
                    return chosen.equals(current.model())
                            ? current
                            : new DefaultModelState(chosen, current.revision() + 1, change);
                })
                .value();
    }
}
