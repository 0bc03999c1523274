package dev.cocomo.estimation.progress;

import dev.cocomo.estimation.backlog.Backlogs;
import dev.cocomo.estimation.backlog.TrackedSizes;
import dev.cocomo.estimation.history.History;
import dev.cocomo.estimation.progress.ProgressReport.ModulePoints;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.estimation.snapshot.Snapshot;
import dev.cocomo.estimation.snapshot.Snapshots;
import dev.cocomo.kit.message.Change;
import dev.cocomo.kit.message.Progress;
import dev.cocomo.kit.message.ProjectState;
import dev.cocomo.kit.message.Tracking;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reports a project's progress and sets what it is measured against. */
@Singleton
public final class ProjectProgress {
    private final Projects projects;
    private final Backlogs backlogs;
    private final Snapshots snapshots;
    private final History history;
    private final TrackedSizes sizes;

    ProjectProgress(Projects projects, Backlogs backlogs, Snapshots snapshots, History history, TrackedSizes sizes) {
        this.sizes = sizes;
        this.projects = projects;
        this.backlogs = backlogs;
        this.snapshots = snapshots;
        this.history = history;
    }

    public ProgressReport report(String id) {
        return report(projects.get(id));
    }

    public Page<Backlogs.TimedItem> items(String id, @Nullable String after, int limit) {
        projects.get(id);
        return Page.of(
                backlogs.items(id, "", after), limit, timed -> timed.item().id());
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
            Progress known =
                    Objects.requireNonNullElse(draft.tracking().progress(), Progress.counted(0, 0, 0, null, null));
            return Objects.equals(known.baseline(), baseline)
                    ? draft
                    : draft.with(new Tracking(draft.tracking().pointsByModule(), known.withBaseline(baseline)));
        }));
    }

    private ProgressReport report(ProjectState state) {
        Progress progress = state.tracking().progress();
        Map<String, Double> unmatched = new TreeMap<>(state.tracking().pointsByModule());
        List<ModulePoints> modules = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (ProjectModule module : state.typedProject().modules()) {
            Double points = unmatched.remove(module.name());
            Amount ratio = module.size().slocPerPoint();
            if (points != null && ratio == null) {
                modules.add(new ModulePoints(module.name(), points, null, 0));
                notes.add("Module " + module.name() + " has no slocPerPoint, so its points add no lines.");
            } else if (points != null && ratio != null) {
                modules.add(new ModulePoints(module.name(), points, ratio.likely(), points * ratio.likely()));
            }
        }
        if (!unmatched.isEmpty()) {
            notes.add("Work items name modules that the project does not have: " + String.join(", ", unmatched.keySet())
                    + ".");
        }
        if (modules.stream().anyMatch(module -> module.sloc() > 0)) {
            notes.add("Lines per point are your own assumption; COCOMO II has no figure for them.");
        }
        if (progress != null) {
            notes.addAll(gaps(progress, state.typedProject()));
        }
        double unassigned = progress == null
                ? 0
                : progress.points()
                        - modules.stream().mapToDouble(ModulePoints::points).sum();
        return new ProgressReport(
                state.id(),
                state.revision(),
                backlogs.totals(state.id()).items(),
                progress,
                modules,
                Math.rint(unassigned * 1e6) / 1e6 + 0.0,
                notes);
    }

    private static List<String> gaps(Progress progress, Project project) {
        List<String> notes = new ArrayList<>();
        if (progress.hoursSpent() == 0) {
            notes.add("No hours are logged, so the forecast of effort and cost is the estimate itself.");
        }
        if (project.startDate() == null) {
            notes.add("The project has no startDate, so there is no forecast of its finish.");
        }
        if (progress.baseline() == null) {
            notes.add("There is no baseline, so the status is measured against the present estimate.");
        }
        return notes;
    }
}
