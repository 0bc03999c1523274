package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.estimation.project.History;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.estimation.project.Snapshot;
import dev.cocomo.estimation.project.Snapshots;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.tracking.Forecast;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.model.tracking.ProgressReport;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reports a project's progress and sets what it is measured against. */
@Singleton
public final class ProjectProgress {
    private final Projects projects;
    private final Backlogs backlogs;
    private final Snapshots snapshots;
    private final History history;
    private final TrackedSizes sizes;
    private final ModelLibrary models;

    ProjectProgress(
            Projects projects,
            Backlogs backlogs,
            Snapshots snapshots,
            History history,
            TrackedSizes sizes,
            ModelLibrary models) {
        this.models = models;
        this.sizes = sizes;
        this.projects = projects;
        this.backlogs = backlogs;
        this.snapshots = snapshots;
        this.history = history;
    }

    public ProgressReport report(String id) {
        return report(projects.get(id));
    }

    Page<Backlogs.TimedItem> items(String id, @Nullable String after, int limit) {
        return Page.of(
                backlogs.items(BacklogId.of(projects.get(id)), "", after)
                        .filter(timed -> !timed.item().isDropped()),
                limit,
                timed -> timed.item().id());
    }

    public ProgressReport clear(String id, String prefix, Change change) {
        return report(sizes.clear(id, prefix, change));
    }

    /** The snapshot's figures are copied, so deleting it later changes nothing. */
    public ProgressReport setBaseline(String id, String snapshotId, Change change) {
        Snapshot snapshot = snapshots.get(id, snapshotId);
        ProjectState then = history.getLive(id, snapshot.revision());
        Progress progress = then.tracking().progress();
        var planned = then.requireEstimate().mostLikely();
        return measureAgainst(
                id,
                new Progress.Baseline(
                        snapshot.id(),
                        snapshot.name(),
                        progress == null ? 0 : progress.points(),
                        planned.effortPm(),
                        planned.scheduleMonths()),
                change);
    }

    public ProgressReport clearBaseline(String id, Change change) {
        return measureAgainst(id, null, change);
    }

    private ProgressReport measureAgainst(String id, Progress.@Nullable Baseline baseline, Change change) {
        return report(projects.edit(id, change, draft -> {
            draft.requireProject();
            Progress known = Objects.requireNonNullElse(draft.tracking().progress(), Progress.NONE);
            return Objects.equals(known.baseline(), baseline)
                    ? draft
                    : draft.with(draft.tracking().with(known.withBaseline(baseline)));
        }));
    }

    private ProgressReport report(ProjectState state) {
        Forecast inputs = Forecast.of(
                state.typedProject(),
                state.requireEstimate(),
                models.version(state.requireEstimate().model()),
                backlogs.totals(BacklogId.of(state)));
        return ProgressReport.of(state.id(), state.revision(), state.tracking(), inputs);
    }
}
