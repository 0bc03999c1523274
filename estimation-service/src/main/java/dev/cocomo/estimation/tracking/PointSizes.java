package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.estimation.project.Projects;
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
    private final Backlogs backlogs;
    private final Projects projects;
    private final ModelLibrary models;

    PointSizes(Backlogs backlogs, Projects projects, ModelLibrary models) {
        this.backlogs = backlogs;
        this.projects = projects;
        this.models = models;
    }

    /** {@code tag} is {@code name:value}. */
    public Suggestion suggest(@Nullable String tag) {
        List<Sample> samples = backlogs.projects()
                .flatMap(id -> projects.find(id).stream())
                .filter(state -> !state.deleted() && state.typedProject().status() == Status.FINISHED)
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
