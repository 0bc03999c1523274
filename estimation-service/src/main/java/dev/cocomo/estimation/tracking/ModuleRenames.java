package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.ProjectState;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;

/**
 * Gives work items and connections a module's new name, which frees the old one. Until then, or if this is
 * interrupted, the project's own record of its renames keeps the points with the module.
 */
@Singleton
final class ModuleRenames {
    private final Backlogs backlogs;
    private final Connections connections;

    ModuleRenames(Backlogs backlogs, Connections connections) {
        this.backlogs = backlogs;
        this.connections = connections;
    }

    void follow(@Observes Projects.Revised revised) {
        ProjectState before = revised.before();
        ProjectState after = revised.after();
        Map<String, String> newNames = after.tracking().renamedModules();
        if (before != null
                && !newNames.isEmpty()
                && !newNames.equals(before.tracking().renamedModules())) {
            connections.renameModules(after.id(), newNames);
            backlogs.renameModules(BacklogId.of(after), newNames);
        }
    }
}
