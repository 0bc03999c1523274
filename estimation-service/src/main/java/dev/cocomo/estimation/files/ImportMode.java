package dev.cocomo.estimation.files;

import dev.cocomo.formats.project.FileContent;
import dev.cocomo.formats.project.FoundProject;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.LineKind;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file's project does to a stored one of the same id. Doing it twice changes nothing more. */
public enum ImportMode {
    CREATE,
    REPLACE,
    ADD_MODULES;

    private static final int IDS_SHOWN = 20;

    /** Null if no mode is given. */
    public static @Nullable ImportMode parse(@Nullable String text) {
        try {
            return text == null || text.isEmpty() ? null : Words.constant(ImportMode.class, text);
        } catch (InvalidInputException e) {
            throw e.under("mode");
        }
    }

    /** The project to store under this id. */
    Project apply(String id, @Nullable Project stored, Project read) {
        if (stored == null) {
            if (this == ADD_MODULES) {
                throw RefusedException.conflict("There is no project '" + id + "' to add modules to.");
            }
            return read;
        }
        if (this == CREATE && !read.equals(stored)) {
            throw RefusedException.conflict(
                    "There is already a project '" + id + "'. Give that id to replace it, or another to keep it.");
        }
        if (this == ADD_MODULES) {
            return withModulesOf(stored, read);
        }
        return read.name().equals(ReadOptions.DEFAULT_NAME) ? read.withName(stored.name()) : read;
    }

    private static Project withModulesOf(Project stored, Project read) {
        Map<String, ProjectModule> modules = new LinkedHashMap<>();
        stored.modules().forEach(module -> modules.put(module.name(), module));
        for (ProjectModule module : read.resolved().modules()) {
            ProjectModule earlier = modules.putIfAbsent(module.name(), module);
            if (earlier != null && !earlier.equals(module)) {
                throw RefusedException.conflict("The project already has another module named "
                        + Excerpt.of(module.name()) + ". Rename one of them, or replace the project.");
            }
        }
        LineKind kind = read.lineKind();
        return stored.toBuilder()
                .modules(List.copyOf(modules.values()))
                .lineKind(kind == null ? stored.lineKind() : kind.and(stored.lineKind()))
                .build();
    }

    /** The notes of reading, with any on what this mode leaves out of the file. */
    List<String> notes(FileContent content) {
        boolean settings = content.projects().stream()
                .map(FoundProject::project)
                .anyMatch(project -> project != null
                        && !project.equals(Project.builder(project.name())
                                .stage(project.stage())
                                .defaults(project.defaults())
                                .modules(project.modules())
                                .lineKind(project.lineKind())
                                .build()));
        return this == ADD_MODULES && settings
                ? Stream.concat(
                                content.notes().stream(),
                                Stream.of(
                                        "Only the modules are added. The project keeps its own scale factors, model, currency and other settings."))
                        .toList()
                : content.notes();
    }

    /** Whether the stored project has defaults or own drivers that such a file would replace with none. */
    boolean dropsDefaults(FileContent.Kind kind, @Nullable Project stored) {
        return this == REPLACE
                && !kind.holdsWholeProjects()
                && stored != null
                && (stored.defaults() != null || stored.customDrivers() != null);
    }

    /** The notes, with one on the projects that {@link #dropsDefaults lose} them. */
    static List<String> plusDropped(List<String> notes, Collection<String> ids) {
        String note = "This kind of file cannot hold defaults or own drivers, so replacing drops those of "
                + ids.stream().limit(IDS_SHOWN).collect(Collectors.joining(", "))
                + (ids.size() > IDS_SHOWN ? " and others" : "") + ". The history keeps them.";
        return ids.isEmpty()
                ? notes
                : Stream.concat(notes.stream(), Stream.of(note)).toList();
    }
}
