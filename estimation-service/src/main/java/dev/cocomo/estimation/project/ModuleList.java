package dev.cocomo.estimation.project;

import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Changes to the list of a project's modules, each giving a new project. */
public record ModuleList(Project project) {

    public Optional<ProjectModule> find(String name) {
        return project.modules().stream()
                .filter(module -> module.name().equals(name))
                .findFirst();
    }

    public ProjectModule get(String name) {
        return find(name).orElseThrow(() -> {
            var names = project.modules().stream().map(ProjectModule::name).toList();
            return new RefusedException(
                    RefusedException.Reason.NOT_FOUND,
                    "There is no module '" + name + "'" + Spelling.didYouMean(name, names));
        });
    }

    /** {@code position} counts from 0; without one the module goes last. */
    public Project insert(ProjectModule module, @Nullable Integer position) {
        List<ProjectModule> modules = new ArrayList<>(project.modules());
        if (position != null && (position < 0 || position > modules.size())) {
            throw new InvalidInputException("position", "must be from 0 to " + modules.size());
        }
        if (find(module.name()).isPresent()) {
            throw RefusedException.conflict("There is already a module '" + module.name() + "'; choose another name");
        }
        modules.add(position == null ? modules.size() : position, module);
        return project.withModules(modules);
    }

    /** Replaces the module called {@code name} in its place, which can rename it, or adds it last. */
    public Project put(String name, ProjectModule module) {
        Optional<ProjectModule> old = find(name);
        return old.isEmpty()
                ? insert(module, null)
                : new ModuleList(remove(name)).insert(module, project.modules().indexOf(old.get()));
    }

    public Project remove(String name) {
        List<ProjectModule> modules = new ArrayList<>(project.modules());
        modules.remove(get(name));
        return project.withModules(modules);
    }

    /** {@code wanted} if no module has that name; otherwise "wanted (2)", "wanted (3)" and so on. */
    public String freeName(String wanted) {
        String name = wanted;
        for (int copy = 2; find(name).isPresent(); copy++) {
            name = wanted + " (" + copy + ")";
        }
        return name;
    }
}
