package dev.cocomo.estimation.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.estimation.model.ModelEditor;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.ModelState;
import dev.cocomo.formats.project.FileContent;
import dev.cocomo.formats.project.FoundProject;
import dev.cocomo.formats.project.ProjectLines;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.formats.text.Accents;
import dev.cocomo.kit.http.Uploads;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import jakarta.inject.Singleton;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stores the projects in a file. Each is saved or refused alone, and importing a file again changes nothing. */
@Singleton
public final class ProjectImports {
    private static final int MAX_PROJECTS = 100_000;
    private static final int LONGEST_DERIVED_ID = 60;

    private final Projects projects;
    private final ModelEditor models;

    ProjectImports(Projects projects, ModelEditor models) {
        this.projects = projects;
        this.models = models;
    }

    /**
     * @param declaredNdjson the sender says that the body is NDJSON; otherwise its bytes decide
     * @param id for a file with one project
     * @param mode without one, only an id that somebody chose replaces a project, so that none is overwritten by chance
     */
    public ImportResult importFile(
            InputStream body,
            boolean declaredNdjson,
            @Nullable String id,
            @Nullable ImportMode mode,
            ReadOptions options,
            Change change)
            throws IOException {
        BufferedInputStream in = new BufferedInputStream(body);
        if (!declaredNdjson && !ProjectLines.matches(in)) {
            return importContent(
                    ProjectReader.read(Uploads.read(in, ProjectReader.MOST_BYTES), options), id, mode, change);
        }
        if (id != null) {
            throw new InvalidInputException("id", "is for a file with one project; each line of NDJSON has its own");
        }
        // The body waits on disk until it is known to be whole and within the limit.
        Path folder = Files.createTempDirectory("cocomo-import");
        Path spool = folder.resolve("body");
        try {
            Files.copy(in, spool);
            requireCount(countLines(spool));
            return importLines(
                    spool, options.table().encoding(), Objects.requireNonNullElse(mode, ImportMode.REPLACE), change);
        } finally {
            Files.deleteIfExists(spool);
            Files.delete(folder);
        }
    }

    private static int countLines(Path spool) throws IOException {
        try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(spool))) {
            ProjectLines lines = new ProjectLines(in, null);
            int count = 0;
            while (count <= MAX_PROJECTS && lines.next() != null) {
                count++;
            }
            return count;
        }
    }

    private ImportResult importLines(Path spool, @Nullable String encoding, ImportMode mode, Change change)
            throws IOException {
        ImportRun run = new ImportRun(projects, change, FileContent.Kind.NDJSON);
        Set<String> notes = new LinkedHashSet<>();
        try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(spool))) {
            ProjectLines lines = new ProjectLines(in, encoding);
            for (ProjectLines.JsonLine line = lines.next(); line != null; line = lines.next()) {
                FoundProject found = line.read(notes::add);
                run.add(found, found.id(), mode);
            }
        }
        return run.finish(null, List.copyOf(notes));
    }

    private ImportResult importContent(
            FileContent content, @Nullable String chosenId, @Nullable ImportMode mode, Change change) {
        requireCount(content.projects().size());
        if (chosenId != null || content.projects().size() == 1) {
            // With nothing else in the file to save, a bad project is a bad request.
            content.project();
        }
        if (chosenId != null) {
            Ids.check("id", chosenId);
        }
        Model model = content.model();
        if (model != null && !Models.published().contains(model)) {
            // Its id follows from its values, so a model of that id already has them as version 1.
            models.revise(model.id(), current -> current.orElse(new ModelState(model, change, null)));
        }
        ImportRun run = new ImportRun(projects, change, content.kind());
        for (FoundProject found : content.projects()) {
            String id = chosenId != null ? chosenId : found.id();
            Project project = found.project();
            run.add(
                    found,
                    id != null || project == null ? id : idFor(project.name()),
                    mode != null ? mode : id == null ? ImportMode.CREATE : ImportMode.REPLACE);
        }
        return run.finish(model == null ? null : model.modelId(), mode == null ? content.notes() : mode.notes(content));
    }

    private static void requireCount(int count) {
        if (count == 0) {
            throw new InvalidInputException("", "the file holds no projects");
        }
        if (count > MAX_PROJECTS) {
            throw RefusedException.tooLarge("An import may have 100,000 projects at most. Nothing was stored.");
        }
    }

    /** {@code Billing 2} becomes {@code billing-2}. A name that would lose letters gets a hash to keep it apart. */
    public static String idFor(String name) {
        String plain = Accents.plain(name);
        String slug = plain.replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        if (!slug.isEmpty()
                && slug.length() <= LONGEST_DERIVED_ID
                && plain.chars().allMatch(c -> c < 128)) {
            return slug;
        }
        String start = slug.isEmpty() ? "project" : slug.substring(0, Math.min(slug.length(), LONGEST_DERIVED_ID));
        return start + "-"
                + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString().substring(0, 8);
    }
}
