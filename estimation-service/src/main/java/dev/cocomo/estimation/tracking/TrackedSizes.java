package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.project.Draft;
import dev.cocomo.estimation.project.Edit;
import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.store.Documents;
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
        Map<String, BacklogTotals> pending = new HashMap<>(totalsByProject);
        for (int attempt = 0; !pending.isEmpty(); attempt++) {
            if (attempt == Documents.ATTEMPTS) {
                throw Documents.contended(pending.keySet().iterator().next());
            }
            Map<String, Edit> edits = new HashMap<>();
            pending.forEach((project, totals) -> edits.put(project, draft -> tracked(draft, totals)));
            outcomes.putAll(projects.editAll(edits, attempt == 0 ? read : Map.of(), change));
            // A replay or a resync may have saved newer totals just before these were saved over them.
            Map<String, BacklogTotals> now = backlogs.totals(pending.keySet());
            now.entrySet().removeAll(pending.entrySet());
            pending = now;
        }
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
