package dev.cocomo.estimation.model;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cocomo.estimation.project.ModelSource;
import dev.cocomo.events.DefaultModelState;
import dev.cocomo.events.ModelState;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.comparison.ModelComparison;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.parameters.ModelId;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds models. */
@Singleton
public final class ModelLibrary implements ModelSource {
    private static final int CACHED_VERSIONS = 200;
    private static final Duration RECENT = Duration.ofMillis(250);

    private final ModelStore store;

    // Both are filled with put: through a loader, callers would wait out an outage one after another.
    private final Cache<ModelId, ModelState> versions =
            Caffeine.newBuilder().maximumSize(CACHED_VERSIONS).build();
    private volatile Cache<ModelChoice, Model> recent = nothingRecent();

    ModelLibrary(ModelStore store) {
        this.store = store;
    }

    @Override
    public Model resolve(ModelChoice choice) {
        return find(choice)
                .orElseThrow(() -> new InvalidInputException("model", unknown(choice)))
                .model();
    }

    /** For answers that are not stored. It spares the store, and may miss another replica's last quarter second. */
    public Model resolveRecent(ModelChoice choice) {
        Cache<ModelChoice, Model> known = recent;
        Model model = known.getIfPresent(choice);
        if (model == null) {
            model = resolve(choice);
            known.put(choice, model);
        }
        return model;
    }

    /** As {@link #resolve}, but for a model that is itself asked for, so that an unknown one is not found. */
    public ModelState get(ModelChoice choice) {
        return find(choice).orElseThrow(() -> new RefusedException(RefusedException.Reason.NOT_FOUND, unknown(choice)));
    }

    public Optional<ModelState> find(ModelChoice choice) {
        String id = choice.id() != null ? choice.id() : store.defaultModel().model();
        int version = choice.version() != null ? choice.version() : store.newestVersion(id);
        if (version == 0) {
            return Optional.empty();
        }
        ModelId key = new ModelId(id, version);
        ModelState cached = versions.getIfPresent(key);
        if (cached != null) {
            return Optional.of(cached);
        }
        Optional<ModelState> found = store.version(key);
        found.ifPresent(state -> versions.put(key, state));
        return found;
    }

    public ModelComparison compare(ModelChoice from, ModelChoice to) {
        return ModelComparison.of(get(from).model(), get(to).model());
    }

    public DefaultModelState defaultModel() {
        return store.defaultModel();
    }

    /** The newest version of each model. */
    public List<ModelSummary> list() {
        return store.all().map(ModelSummary::of).toList();
    }

    /** Newest first. */
    public Page<ModelSummary> versions(String id, @Nullable Integer after, int limit) {
        ModelState newest = get(ModelChoice.following(id));
        int last = newest.model().version();
        Stream<ModelState> found = after == null || after > last
                ? Stream.concat(Stream.of(newest), store.versionsBefore(id, last))
                : store.versionsBefore(id, after);
        return Page.of(found.map(ModelSummary::of), limit, summary -> Integer.toString(summary.version()));
    }

    /** Called after this process has changed a model, so that its own callers see that at once. */
    void forgetRecent() {
        // A new cache, so that a look-up in progress leaves its outdated answer in the old one.
        recent = nothingRecent();
    }

    private static Cache<ModelChoice, Model> nothingRecent() {
        return Caffeine.newBuilder()
                .maximumSize(CACHED_VERSIONS)
                .expireAfterWrite(RECENT)
                .build();
    }

    private String unknown(ModelChoice choice) {
        List<String> known = store.all()
                .map(state -> choice.isPinned()
                        ? state.model().modelId().toString()
                        : state.model().id())
                .toList();
        return "there is no model " + choice + Spelling.didYouMean(choice.toString(), known);
    }
}
