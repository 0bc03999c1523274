package dev.cocomo.estimation.tracking;

import com.google.common.collect.Maps;
import dev.cocomo.estimation.project.Edit;
import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.WorkItem;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Carries backlogs' totals into their projects, beside what was typed there. */
@Singleton
final class TrackedSizes {
    private final Backlogs backlogs;
    private final Projects projects;

    TrackedSizes(Backlogs backlogs, Projects projects) {
        this.backlogs = backlogs;
        this.projects = projects;
    }

    ProjectState carry(BacklogId backlog, Change change) {
        return Objects.requireNonNull(carry(List.of(backlog), change).get(backlog.project()))
                .orThrow();
    }

    /** Makes one revision of each project whose size or forecast differs from the one that it has. */
    Map<String, Outcome> carry(List<BacklogId> some, Change change) {
        Map<String, Outcome> outcomes = new HashMap<>();
        backlogs.count(some, totals -> outcomes.putAll(carry(totals, Map.of(), change)));
        return outcomes;
    }

    /** The same from totals that are at hand, telling by project what came of it. {@code read} saves reading them again. */
    Map<String, Outcome> carry(
            Map<BacklogId, Backlogs.Counted> totals, Map<String, Stored<ProjectState>> read, Change change) {
        Map<String, Outcome> outcomes = new HashMap<>();
        Map<BacklogId, Backlogs.Counted> latest = new HashMap<>(totals);
        Map<String, Stored<ProjectState>> untouched = new HashMap<>(read);
        Retry.onConflicts(totals.keySet().stream().map(BacklogId::key).collect(Collectors.toSet()), keys -> {
            Map<BacklogId, Backlogs.Counted> pending =
                    Map.copyOf(Maps.filterKeys(latest, backlog -> keys.contains(backlog.key())));
            Map<String, Edit> edits = new HashMap<>();
            pending.forEach((backlog, counted) -> edits.put(backlog.project(), counting(backlog, counted.totals())));
            outcomes.putAll(projects.editAll(edits, untouched, change));
            untouched.clear();
            // A replay or a resync may have saved newer totals just before these were saved over them.
            Set<String> overtaken = new HashSet<>();
            backlogs.count(
                    backlogs.changedSince(pending),
                    newer -> newer.forEach((backlog, now) -> {
                        if (!now.totals()
                                .equals(Objects.requireNonNull(latest.put(backlog, now))
                                        .totals())) {
                            overtaken.add(backlog.key());
                        }
                    }));
            return overtaken;
        });
        return outcomes;
    }

    /** Deletes the items whose ids start with {@code prefix}, even those from a clock that runs ahead. */
    ProjectState clear(String project, String prefix, Change change) {
        ProjectState state = projects.get(project);
        BacklogId backlog = BacklogId.of(state);
        List<ItemChange> deletions = backlogs.items(backlog, prefix, null)
                .map(live -> new ItemChange(
                        WorkItem.deletion(live.item().id()),
                        live.time().isAfter(change.at()) ? live.time() : change.at(),
                        reason -> {}))
                .toList();
        backlogs.applyInParts(backlog, deletions);
        return deletions.isEmpty() && state.tracking().progress() == null ? state : carry(backlog, change);
    }

    /** A backlog whose every change was refused is still empty, and does not make its project a tracked one. */
    private static Edit counting(BacklogId backlog, BacklogTotals totals) {
        return draft -> {
            draft.requireProject();
            boolean isItsOwn = BacklogId.of(draft.id(), draft.tracking()).equals(backlog);
            boolean isUntouched =
                    totals.equals(BacklogTotals.EMPTY) && draft.tracking().progress() == null;
            return isItsOwn && !isUntouched ? draft.counting(totals) : draft;
        };
    }
}
