package dev.cocomo.estimation.files;

import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Status;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** New and Save As: they make a project, and never replace one. */
@Singleton
public final class NewProjects {
    private final Projects projects;

    NewProjects(Projects projects) {
        this.projects = projects;
    }

    /** Gives the project an id from its name that no project has ever had. */
    public ProjectState create(Project project, Change change) {
        String stem = ProjectImports.idFor(project.name());
        for (int copy = 1; ; copy++) {
            Outcome outcome = projects.attempt(
                    copy == 1 ? stem : stem + "-" + copy,
                    change,
                    draft -> draft.revision() == 0 ? draft.with(project) : draft);
            if (outcome instanceof Outcome.Saved saved && saved.created()) {
                return saved.state();
            }
            if (outcome instanceof Outcome.Refused refused) {
                throw refused.reason();
            }
        }
    }

    /**
     * Tracked points become typed ones, so that the copy has the same estimate. Actuals stay behind, or calibration
     * would count one outcome twice.
     */
    ProjectState copy(String from, IfMatch condition, @Nullable String id, @Nullable String name, Change change) {
        ProjectState source = projects.get(from);
        condition.check(true, source.revision());
        Project original = source.estimatedProject();
        Project copy = original.toBuilder()
                .name(name == null ? original.name() : name)
                .status(original.status() == Status.FINISHED ? Status.PLANNED : original.status())
                .actuals(null)
                .build();
        if (id == null) {
            return create(copy, change);
        }
        return projects.edit(id, change, draft -> {
            if (draft.project() != null) {
                throw RefusedException.conflict("There is already a project '" + id + "'. Give the copy another id.");
            }
            return draft.with(copy);
        });
    }
}
