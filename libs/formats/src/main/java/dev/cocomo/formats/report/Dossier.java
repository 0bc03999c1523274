package dev.cocomo.formats.report;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.simulation.MonteCarlo;
import dev.cocomo.model.simulation.Simulation;
import dev.cocomo.model.simulation.SimulationSettings;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.model.tracking.Tracking;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Everything that reports on one project are written from.
 *
 * @param typed the project as it was entered, without the points of {@code tracking}
 * @param simulation asked only by the reports that show it
 * @param revisions this one and then some before it; empty for a project that is not stored
 */
public record Dossier(
        Project typed,
        Tracking tracking,
        Model model,
        Estimate estimate,
        Supplier<Simulation> simulation,
        List<Revision> revisions,
        @Nullable Baseline baseline) {

    /** @param effortPm absent for a deletion */
    public record Revision(
            long number,
            String by,
            Instant at,
            String summary,
            @Nullable Double effortPm) {}

    /** An earlier state to explain the change from, with its tracked points and the model that estimated it. */
    public record Baseline(String name, long revision, Project project, Model model) {}

    /** Of a project that has no history and no tracker, such as one in a file. */
    public static Dossier of(Project project, Model model, Estimate estimate) {
        return new Dossier(
                project,
                Tracking.NONE,
                model,
                estimate,
                () -> MonteCarlo.simulate(project, model, SimulationSettings.DEFAULT),
                List.of(),
                null);
    }

    /** The project that was estimated. */
    Project project() {
        return tracking.addTo(typed);
    }

    Timeline timeline() {
        return Timeline.of(typed, estimate);
    }

    @Nullable
    LocalDate forecastFinishDate() {
        Progress progress = tracking.progress();
        return progress == null ? null : progress.forecastFinishDate();
    }

    boolean hasCost() {
        return estimate.mostLikely().cost() > 0;
    }
}
