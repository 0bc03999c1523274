package dev.cocomo.estimation.project;

import dev.cocomo.events.Edits;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Memo;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.tracking.Tracking;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Edit} receives and returns: the inputs of a project, before they are estimated.
 *
 * @param revision the revision that the edit starts from; 0 if there has been none
 * @param project absent if the project does not exist or is deleted
 * @param backlog the totals to size and forecast the project by; absent if they need only be read when an input changes
 * @param memo saved in the same write as the revision, or alone if the edit changes nothing else
 * @param edits as of the revision that the edit starts from; a new answer in them makes a revision
 */
public record Draft(
        String id,
        long revision,
        @Nullable Project project,
        Tracking tracking,
        @Nullable BacklogTotals backlog,
        Memo memo,
        Edits edits) {
    static Draft of(String id, @Nullable Stored<ProjectState> stored) {
        if (stored == null) {
            return new Draft(id, 0, null, Tracking.NONE, null, Memo.NONE, Edits.at(0));
        }
        ProjectState state = stored.value();
        return new Draft(
                id, state.revision(), state.project(), state.tracking(), null, stored.memo(), state.knownEdits());
    }

    public Project requireProject() {
        if (project == null) {
            throw RefusedException.notFound("project", id);
        }
        return project;
    }

    public Draft check(IfMatch condition) {
        condition.check(project != null, revision);
        return this;
    }

    /** Under the id of a deleted project, this makes a new one, which inherits nothing. */
    public Draft with(Project next) {
        boolean reused = project == null && revision > 0;
        return new Draft(
                id, revision, next, reused ? Tracking.ofNewLife(revision + 1) : tracking, backlog, memo, edits);
    }

    public Draft with(Tracking next) {
        return new Draft(id, revision, project, next, backlog, memo, edits);
    }

    public Draft with(Memo next) {
        return new Draft(id, revision, project, tracking, backlog, next, edits);
    }

    public Draft with(Edits next) {
        return new Draft(id, revision, project, tracking, backlog, memo, next);
    }

    public Draft counting(BacklogTotals totals) {
        return new Draft(id, revision, project, tracking, totals, memo, edits);
    }

    public Draft deleted() {
        return new Draft(id, revision, null, tracking, null, memo, edits);
    }
}
