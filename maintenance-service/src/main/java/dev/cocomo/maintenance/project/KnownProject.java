package dev.cocomo.maintenance.project;

import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.project.Project;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What this service keeps of a project from the estimation service.
 *
 * @param project with its tracked points; absent, like the model, once it is deleted
 * @param model the version that its estimate used
 * @param renamedModules what modules were called before, to what they are called now
 * @param life the revision that created it, which tells it from a deleted project that had its id
 */
public record KnownProject(
        String id,
        long revision,
        @Nullable Project project,
        @Nullable ModelId model,
        Map<String, String> renamedModules,
        @WhenOmitted("1") long life) {

    public boolean exists() {
        return project != null;
    }

    /** Not for a deleted project. */
    public Project requireProject() {
        return Objects.requireNonNull(project, "project");
    }

    /** Not for a deleted project. */
    public ModelId requireModel() {
        return Objects.requireNonNull(model, "model");
    }
}
