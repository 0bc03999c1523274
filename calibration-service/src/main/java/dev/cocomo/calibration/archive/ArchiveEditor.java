package dev.cocomo.calibration.archive;

import dev.cocomo.calibration.archive.Archives.Edited;
import dev.cocomo.events.Change;
import dev.cocomo.formats.archive.Digests;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Status;
import jakarta.inject.Singleton;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a person can do to the projects of an archive. The condition is on the archive's revision. */
@Singleton
public final class ArchiveEditor {

    private final Archives archives;

    ArchiveEditor(Archives archives) {
        this.archives = archives;
    }

    /** Creates or renames. The outcome says whether it created. */
    public Edited<Boolean> name(String id, String name, IfMatch condition, Change change) {
        return archives.edit(id, change, draft -> {
            condition.check(draft.exists(), draft.revision());
            draft.rename(name);
            return !draft.exists();
        });
    }

    /** Adds or revises a project, which stays excluded if it was. Creates the archive if need be. */
    public Edited<ArchivedProject> put(String id, String projectId, Project project, IfMatch condition, Change change) {
        if (project.actuals() == null || project.actuals().effortPm() == null) {
            throw new InvalidInputException("actuals.effortPm", "is required in an archive");
        }
        return archives.edit(id, change, draft -> {
            condition.check(draft.exists(), draft.revision());
            String reason =
                    draft.find(projectId).map(ArchivedProject::excludedBecause).orElse(null);
            draft.put(new ArchivedProject(projectId, project, reason));
            return draft.require(projectId);
        });
    }

    /** Under an id made from its content, so that sending it twice adds it once. */
    public Edited<ArchivedProject> add(String id, Project project, Change change) {
        return put(id, Digests.of(Json.write(project)), project, IfMatch.NONE, change);
    }

    public Edited<ArchivedProject> reviseActuals(
            String id, String projectId, Actuals actuals, IfMatch condition, Change change) {
        if (actuals.effortPm() == null) {
            throw new InvalidInputException("effortPm", "is required");
        }
        return revise(
                id,
                projectId,
                condition,
                change,
                old -> new ArchivedProject(
                        projectId, old.project().toBuilder().actuals(actuals).build(), old.excludedBecause()));
    }

    /** @param reason null takes the project into calibrations again */
    public Edited<ArchivedProject> exclude(
            String id, String projectId, @Nullable String reason, IfMatch condition, Change change) {
        if (reason != null) {
            new Checks()
                    .that(!reason.isBlank(), "reason", "must say why the project is excluded")
                    .text("reason", reason, ArchivedProject.LONGEST_REASON)
                    .done();
        }
        return revise(id, projectId, condition, change, old -> old.withExclusion(reason));
    }

    public void remove(String id, String projectId, IfMatch condition, Change change) {
        archives.edit(id, change, draft -> {
            condition.check(draft.exists(), draft.revision());
            draft.remove(projectId);
            return projectId;
        });
    }

    private Edited<ArchivedProject> revise(
            String id, String projectId, IfMatch condition, Change change, UnaryOperator<ArchivedProject> revision) {
        return archives.edit(id, change, draft -> {
            condition.check(draft.exists(), draft.revision());
            draft.put(revision.apply(draft.require(projectId)));
            return draft.require(projectId);
        });
    }

    /** An archived project as the start of a new one: planned, with no actuals or dates, on the default model. */
    public Project asNewProject(String id, String projectId) {
        return archives.project(id, projectId).project().toBuilder()
                .status(Status.PLANNED)
                .actuals(null)
                .startDate(null)
                .model(ModelChoice.DEFAULT)
                .build();
    }
}
