package dev.cocomo.formats.project;

import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.ArrayList;
import java.util.List;

/**
 * Modules on their way from one project's grid to another's.
 *
 * @param notes what means something else where they arrive
 */
public record CopiedModules(List<ProjectModule> modules, List<String> notes) {
    /** The sender's modules with its defaults written into them, rated for the receiver's stage. */
    public static CopiedModules between(Project sender, Project receiver) {
        List<ProjectModule> modules = sender.withModules(sender.resolved().modules())
                .atStage(receiver.stage())
                .resolved()
                .modules();
        List<String> notes = new ArrayList<>();
        if (!sender.currency().equals(receiver.currency())
                && modules.stream().anyMatch(module -> module.laborRate() > 0)) {
            notes.add("The pasted labour rates were in " + sender.currency() + " and now count as "
                    + receiver.currency() + ". They were not converted.");
        }
        if (sender.stage() != receiver.stage()) {
            notes.add("The pasted modules were rated at another stage."
                    + " Ratings that this one lacks are kept, but do not count.");
        }
        return new CopiedModules(modules, notes);
    }
}
