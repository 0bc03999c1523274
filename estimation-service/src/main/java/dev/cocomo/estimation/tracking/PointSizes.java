package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.LinesPerPoint;
import dev.cocomo.model.tracking.LinesPerPoint.Sample;
import dev.cocomo.model.tracking.LinesPerPoint.Suggestion;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Suggests {@code slocPerPoint} from the tracked projects that have finished. */
@Singleton
final class PointSizes {
    private final TrackedProjects tracked;
    private final ModelLibrary models;

    PointSizes(TrackedProjects tracked, ModelLibrary models) {
        this.tracked = tracked;
        this.models = models;
    }

    /** {@code tag} is {@code name:value}. */
    public Suggestion suggest(@Nullable String tag) {
        List<Sample> samples = tracked.scan()
                .filter(state -> state.typedProject().status() == Status.FINISHED)
                .filter(state -> tag == null
                        || state.typedProject().tags().entrySet().stream()
                                .anyMatch(own -> tag.equals(own.getKey() + ":" + own.getValue())))
                .flatMap(
                        state -> LinesPerPoint.sample(
                                state.id(),
                                state.estimatedProject(),
                                models.version(state.requireEstimate().model()))
                                .stream())
                .toList();
        return LinesPerPoint.suggest(samples);
    }
}
