package dev.cocomo.estimation.files;

import dev.cocomo.estimation.analysis.Simulations;
import dev.cocomo.estimation.analysis.Subject;
import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.estimation.project.History;
import dev.cocomo.estimation.project.Snapshot;
import dev.cocomo.estimation.project.Snapshots;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.report.Dossier;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.simulation.SimulationSettings;
import dev.cocomo.model.tracking.Progress;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what the reports on a stored project are written from. */
@Singleton
public final class Dossiers {
    private static final int REVISIONS = 5;

    private final History history;
    private final Snapshots snapshots;
    private final ModelLibrary models;
    private final Simulations simulations;

    Dossiers(History history, Snapshots snapshots, ModelLibrary models, Simulations simulations) {
        this.history = history;
        this.snapshots = snapshots;
        this.models = models;
        this.simulations = simulations;
    }

    /** The project alone. */
    public Dossier of(ProjectState state) {
        return of(state, SimulationSettings.DEFAULT, List.of(), null);
    }

    /**
     * With its history, for a Basis of Estimate.
     *
     * @param snapshot the id of the baseline; by default the one that the project's progress is measured against
     */
    public Dossier forReview(ProjectState state, @Nullable String snapshot, SimulationSettings settings) {
        List<Dossier.Revision> revisions = history.list(state.id(), state.revision() + 1, REVISIONS).items().stream()
                .map(line -> new Dossier.Revision(
                        line.revision(),
                        line.change().by(),
                        line.change().at(),
                        line.change().summary(),
                        line.figures() == null ? null : line.figures().effortPm()))
                .toList();
        return of(state, settings, revisions, snapshot == null ? ownBaseline(state) : baseline(state.id(), snapshot));
    }

    private Dossier of(
            ProjectState state,
            SimulationSettings settings,
            List<Dossier.Revision> revisions,
            Dossier.@Nullable Baseline baseline) {
        Model model = modelOf(state);
        return new Dossier(
                state.typedProject(),
                state.tracking(),
                model,
                state.requireEstimate(),
                () -> simulations.run(Subject.of(state, model), settings),
                revisions,
                baseline);
    }

    /** Absent too if its snapshot has been deleted since. */
    private Dossier.@Nullable Baseline ownBaseline(ProjectState state) {
        Progress progress = state.tracking().progress();
        try {
            return progress == null || progress.baseline() == null
                    ? null
                    : baseline(state.id(), progress.baseline().snapshot());
        } catch (RefusedException e) {
            if (e.reason() == RefusedException.Reason.NOT_FOUND) {
                return null;
            }
            throw e;
        }
    }

    private Dossier.Baseline baseline(String id, String snapshotId) {
        Snapshot snapshot = snapshots.get(id, snapshotId);
        ProjectState then = history.getLive(id, snapshot.revision());
        return new Dossier.Baseline(snapshot.name(), snapshot.revision(), then.estimatedProject(), modelOf(then));
    }

    private Model modelOf(ProjectState state) {
        return models.version(state.requireEstimate().model());
    }
}
