package dev.cocomo.estimation.files;

import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.project.FileContent;
import dev.cocomo.formats.project.FoundProject;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.formats.sheet.Preview;
import dev.cocomo.formats.sheet.SheetView;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Project;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says what importing a file would do, and stores nothing. */
@Singleton
public final class ImportPreviews {
    private static final int SHOWN = 20;

    private final Projects projects;
    private final ModelLibrary models;

    /**
     * @param problems what stops the import, or any question that reading the file ends in
     * @param refusals of the first projects that would be refused while others are taken
     * @param outcomes of the first projects that would be taken
     */
    public record Outlook(
            @Nullable SheetView sheet,
            List<Problem> problems,
            List<String> notes,
            int projectCount,
            List<String> refusals,
            List<Result> outcomes) {}

    /** @param replaces the name of the stored project that would get a new revision */
    public record Result(String id, @Nullable String replaces, Project project, Estimate estimate) {}

    ImportPreviews(Projects projects, ModelLibrary models) {
        this.projects = projects;
        this.models = models;
    }

    public Outlook preview(byte[] file, @Nullable String id, ImportMode mode, ReadOptions options) {
        Preview<FileContent> read = ProjectReader.preview(file, options);
        FileContent content = read.content();
        if (content == null) {
            return new Outlook(read.sheet(), read.problems(), List.of(), 0, List.of(), List.of());
        }
        boolean alone = id != null || content.projects().size() <= 1;
        List<Problem> problems = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        List<Result> outcomes = new ArrayList<>();
        List<String> stripped = new ArrayList<>();
        for (FoundProject found : content.projects()) {
            // Past the first few, only a fault in the file itself is looked for.
            if (refusals.size() < SHOWN && (outcomes.size() < SHOWN || found.project() == null)) {
                try {
                    outcomes.add(result(
                            content,
                            alone ? content.project() : found.orThrow(),
                            id == null ? found.id() : id,
                            mode,
                            stripped));
                } catch (InvalidInputException | RefusedException e) {
                    if (alone) {
                        problems.addAll(
                                e instanceof InvalidInputException invalid
                                        ? invalid.problems()
                                        : List.of(new Problem("", String.valueOf(e.getMessage()))));
                        break;
                    }
                    refusals.add("Row " + found.row() + ": " + e.getMessage());
                }
            }
        }
        return new Outlook(
                read.sheet(),
                problems,
                ImportMode.plusDropped(mode.notes(content), stripped),
                content.projects().size(),
                refusals,
                outcomes);
    }

    private Result result(
            FileContent content, Project read, @Nullable String given, ImportMode mode, List<String> stripped) {
        String id = Ids.check("id", given == null ? ProjectImports.idFor(read.name()) : given);
        Project stored = projects.find(id)
                .filter(state -> !state.deleted())
                .map(ProjectState::typedProject)
                .orElse(null);
        Project project = mode.apply(id, stored, read);
        if (mode.dropsDefaults(content.kind(), stored)) {
            stripped.add(id);
        }
        Model own = content.model();
        Model model = own == null || mode == ImportMode.ADD_MODULES ? models.resolveRecent(project.model()) : own;
        return new Result(id, stored == null ? null : stored.name(), project, Estimator.estimate(project, model));
    }
}
