package dev.cocomo.estimation.project;

import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The Edit menu: changes to the modules of stored projects. One that goes to another project takes its defaults along. */
@Singleton
final class Modules {
    private final Projects projects;

    /** Where a module goes. Left out, the project is its own, the name is kept if it is free, and it goes last. */
    public record Destination(
            @Nullable String project,
            @Nullable String name,
            @Nullable Integer position) {}

    Modules(Projects projects) {
        this.projects = projects;
    }

    public ProjectState edit(String id, IfMatch condition, Change change, Function<ModuleList, Project> edit) {
        return projects.edit(
                id, change, draft -> draft.check(condition).with(edit.apply(new ModuleList(draft.requireProject()))));
    }

    /** Returns the project that received the copy. The condition is on the project that is copied from. */
    public ProjectState copy(String id, String name, Destination to, IfMatch condition, Change change) {
        Project source = read(id, condition);
        String target = Objects.requireNonNullElse(to.project(), id);
        ProjectModule module = new ModuleList(target.equals(id) ? source : source.resolved()).get(name);
        return edit(
                target,
                IfMatch.NONE,
                change,
                list -> list.insert(
                        module.withName(to.name() != null ? to.name() : list.freeName(name)), to.position()));
    }

    /** Returns the project that the module is now in. */
    public ProjectState move(String id, String name, Destination to, IfMatch condition, Change change) {
        String newName = Objects.requireNonNullElse(to.name(), name);
        String target = Objects.requireNonNullElse(to.project(), id);
        if (target.equals(id)) {
            return edit(
                    id,
                    condition,
                    change,
                    list -> new ModuleList(list.remove(name))
                            .insert(list.get(name).withName(newName), to.position()));
        }
        // Two documents cannot change together, so the module arrives before it leaves: an outage between the two
        // loses nothing, and sending the move again finds it there and finishes.
        Project source = read(id, condition);
        ProjectModule module = new ModuleList(source).get(name);
        ProjectModule moved = new ModuleList(source.resolved()).get(name).withName(newName);
        Outcome arrival = projects.attempt(target, change, draft -> {
            ModuleList list = new ModuleList(draft.requireProject());
            return list.find(newName).filter(moved::equals).isPresent()
                    ? draft
                    : draft.with(list.insert(moved, to.position()));
        });
        ProjectState arrived = arrival.orThrow();
        Outcome departure = projects.attempt(id, change, draft -> {
            ModuleList list = new ModuleList(draft.check(condition).requireProject());
            if (!list.get(name).equals(module)) {
                throw RefusedException.conflict("The module '" + name + "' was changed while it was being moved");
            }
            return draft.with(list.remove(name));
        });
        if (departure instanceof Outcome.Refused refused) {
            if (arrival instanceof Outcome.Saved) {
                edit(target, IfMatch.NONE, change.because("Took back a move"), list -> list.remove(newName));
            }
            throw refused.reason();
        }
        return arrived;
    }

    private Project read(String id, IfMatch condition) {
        ProjectState state = projects.get(id);
        condition.check(true, state.revision());
        return state.typedProject();
    }
}
