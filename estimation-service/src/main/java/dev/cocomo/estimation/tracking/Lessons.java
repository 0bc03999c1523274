package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.project.BacklogSource;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.forecast.Experience;
import dev.cocomo.model.forecast.Experience.Lesson;
import dev.cocomo.model.forecast.Replay;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Tracking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Learns from each tracked project that finishes, and gives revisions that experience with their backlogs. */
@Singleton
final class Lessons implements BacklogSource {
    private static final String ID = "organisation";

    private final Documents<Experience> experience;
    private final Backlogs backlogs;

    Lessons(Store store, Backlogs backlogs) {
        experience = store.open(Service.ESTIMATION, "forecast-experience", Experience.class);
        this.backlogs = backlogs;
    }

    @Override
    public Optional<BacklogTotals> backlogOf(String project, Tracking tracking) {
        return backlogs.findTotals(BacklogId.of(project, tracking));
    }

    @Override
    public Experience experience() {
        return experience.value(ID).orElse(Experience.NONE);
    }

    void learn(@Observes Projects.Revised revised) {
        ProjectState state = revised.after();
        if (isFinished(revised.before()) || isFinished(state)) {
            Optional<Lesson> lesson = replay(state).flatMap(Lesson::of);
            experience.update(ID, known -> {
                Experience others = known.orElse(Experience.NONE).without(state.id());
                return lesson.map(others::with).orElse(others);
            });
        }
    }

    /** Nothing unless the project is finished, and has the history for a forecast. */
    Optional<Replay> replay(ProjectState state) {
        return isFinished(state)
                ? Replay.of(
                        state.id(),
                        backlogs.totals(BacklogId.of(state)).requireFlow(),
                        state.typedProject().startDate())
                : Optional.empty();
    }

    private static boolean isFinished(@Nullable ProjectState state) {
        return state != null
                && !state.deleted()
                && state.tracking().progress() != null
                && state.typedProject().status() == Status.FINISHED;
    }
}
