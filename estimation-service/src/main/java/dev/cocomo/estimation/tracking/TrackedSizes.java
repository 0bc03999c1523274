package dev.cocomo.estimation.tracking;

import com.google.common.collect.Maps;
import dev.cocomo.estimation.project.Draft;
import dev.cocomo.estimation.project.Edit;
import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.model.tracking.Tracking;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Carries backlogs' totals into their projects, beside what was typed there. */
@Singleton
final class TrackedSizes {
    private final Backlogs backlogs;
    private final Projects projects;

    TrackedSizes(Backlogs backlogs, Projects projects) {
        this.backlogs = backlogs;
        this.projects = projects;
    }

    public ProjectState carry(String project, Change change) {
        return Objects.requireNonNull(carry(backlogs.totals(List.of(project)), Map.of(), change)
                        .get(project))
                .orThrow();
    }

    /** Deletes the items whose ids start with {@code prefix}, even those dated in the future. */
    public ProjectState clear(String project, String prefix, Change change) {
        ProjectState state = projects.get(project);
        List<ItemChange> deletions = backlogs.items(project, prefix, null)
                .map(live -> new ItemChange(
                        WorkItem.deletion(live.item().id()),
                        live.time().isAfter(change.at()) ? live.time() : change.at(),
                        reason -> {}))
                .toList();
        backlogs.applyInParts(project, deletions);
        return deletions.isEmpty() && state.tracking().progress() == null ? state : carry(project, change);
    }

    /** Makes one revision of each project whose totals differ from those it has. {@code read} saves reading them again. */
    public Map<String, Outcome> carry(
            Map<String, BacklogTotals> totalsByProject, Map<String, Stored<ProjectState>> read, Change change) {
        Map<String, Outcome> outcomes = new HashMap<>();
        Map<String, BacklogTotals> latest = new HashMap<>(totalsByProject);
        Map<String, Stored<ProjectState>> untouched = new HashMap<>(read);
        Retry.onConflicts(totalsByProject.keySet(), pending -> {
            Map<String, Edit> edits = new HashMap<>();
            Maps.filterKeys(latest, pending::contains)
                    .forEach((project, totals) -> edits.put(project, draft -> tracked(draft, totals)));
            outcomes.putAll(projects.editAll(edits, untouched, change));
            untouched.clear();
            // A replay or a resync may have saved newer totals just before these were saved over them.
            Map<String, BacklogTotals> newer = backlogs.totals(pending);
            newer.entrySet().removeIf(now -> now.getValue().equals(latest.get(now.getKey())));
            latest.putAll(newer);
            return newer.keySet();
        });
        return outcomes;
    }

    private static Draft tracked(Draft draft, BacklogTotals totals) {
        draft.requireProject();
        Progress known = draft.tracking().progress();
        Progress counted = Progress.counted(
                totals.points(),
                totals.pointsDone(),
                totals.hoursSpent(),
                LocalDate.ofInstant(totals.asOf(), ZoneOffset.UTC),
                known == null ? null : known.baseline());
        Tracking next = new Tracking(totals.pointsByModule(), counted);
        boolean same =
                known != null && next.equals(new Tracking(draft.tracking().pointsByModule(), known.withoutForecast()));
        return same ? draft : draft.with(next);
    }
}
