package dev.cocomo.cli.input;

import dev.cocomo.formats.json.ModelFile;
import dev.cocomo.formats.project.FileContent;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.formats.report.TextTable;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.source.folder.CountReport;
import dev.cocomo.source.folder.FolderProject;
import dev.cocomo.source.folder.SourceCount;
import dev.cocomo.source.history.Change;
import dev.cocomo.source.language.Language;
import dev.cocomo.source.language.Languages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of any subcommand that starts from a project's file or a source folder. */
public final class ProjectInput {
    /** What {@link #load} takes, for a command's help. */
    public static final String FILE =
            "A source folder, a project in JSON or YAML, an .est file, a table of modules or function points, or a report of"
                    + " cloc, gocloc, scc, tokei, UCC or SonarQube. Give - for standard input.";

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "A model file, or cocomo-ii-1997. It overrides the project's model.")
    @Nullable
    String model;

    @Option(names = "--name", paramLabel = "NAME", description = "For a project that its file does not name.")
    @Nullable
    String name;

    @Option(
            names = "--language",
            paramLabel = "NAME",
            description = "Converts the function points of rows that name none.")
    @Nullable
    String language;

    @Option(
            names = "--sloc-per-function-point",
            paramLabel = "LINES",
            description = "A ratio of your own, for a table.")
    @Nullable
    String slocPerFunctionPoint;

    @Mixin
    FolderFlags folder = new FolderFlags();

    @Mixin
    SheetFlags sheet = new SheetFlags();

    @Mixin
    TableFlags table = new TableFlags();

    /**
     * A project as it was read.
     *
     * @param notes what was assumed or left out while reading
     * @param remarks sentences that belong under its estimate
     * @param source how its size was measured, for the JSON
     */
    public record Loaded(
            Project project,
            Model model,
            List<String> notes,
            List<String> remarks,
            @Nullable Object source) {
        public Loaded(Project project, Model model, List<String> notes) {
            this(project, model, notes, List.of(), null);
        }
    }

    /** A project of one module, for a size that comes with no file. */
    public Loaded of(Size size) {
        String title = name != null ? name : "Project";
        return new Loaded(
                Project.of(title, ProjectModule.of(title, size)),
                model == null ? Models.cocomo2000() : chosen(model),
                List.of());
    }

    public Loaded load(String file) {
        if (FolderFlags.isFolder(file)) {
            return ofFolder(file);
        }
        if (folder.asksForChange()) {
            throw new InvalidInputException(file, "is not a folder, which --from and --to need");
        }
        byte[] bytes = InputFiles.read(file, ProjectReader.MOST_BYTES);
        String stem = file.equals("-")
                ? ""
                : String.valueOf(Path.of(file).getFileName()).replaceFirst("\\.\\w+$", "");
        Map<String, @Nullable String> values = new HashMap<>(sheet.values());
        values.put("name", name != null ? name : stem);
        values.put("languages", folder.languages);
        values.put("excludeLanguages", folder.excludeLanguages);
        values.put("language", language);
        values.put("slocPerFunctionPoint", slocPerFunctionPoint);
        FileContent content = read(file, bytes, ReadOptions.from(values::get, table.options()));
        Project project = content.project();
        List<String> notes = new ArrayList<>(content.notes());
        if (folder.concernsFolders()) {
            notes.add("--include, --exclude, --modules and --depth apply to a source folder, so not to " + file + ".");
        }
        Model own = content.model();
        if (model == null) {
            return new Loaded(project, own != null ? own : published(project.model()), notes);
        }
        if (own != null) {
            notes.add("The parameters inside the file were not used, because --model was given.");
        }
        return new Loaded(project, chosen(model), notes);
    }

    private static FileContent read(String file, byte[] bytes, ReadOptions options) {
        try {
            return ProjectReader.read(bytes, options);
        } catch (InvalidInputException e) {
            Language code = Languages.ofFile(file).filter(Language::isLogical).orElseThrow(() -> e);
            throw new InvalidInputException(
                    file, "is a " + code.name() + " file; to estimate code, give the folder that holds it");
        }
    }

    public FolderFlags folderFlags() {
        return folder;
    }

    private Loaded ofFolder(String path) {
        Path last = Path.of(path).toAbsolutePath().normalize().getFileName();
        String own = last == null ? "" : TextTable.printable(last.toString()).strip();
        String title = name != null ? name : own.isEmpty() || own.length() > Checks.LONGEST_NAME ? "Project" : own;
        Model used = model == null ? Models.cocomo2000() : chosen(model);
        if (folder.asksForChange()) {
            Change change = folder.change(path);
            return new Loaded(change.project(title), used, change.warnings(), change.remarks(), change);
        }
        SourceCount count = SourceCount.of(folder.entries(path), folder.grouping());
        return new Loaded(
                FolderProject.of(title, count), used, CountReport.warnings(count), FolderProject.remarks(count), count);
    }

    /** The model that a {@code --model} flag names: a published one, or a file. */
    public static Model chosen(String model) {
        try {
            return Models.published().stream()
                    .filter(published -> published.id().equals(model))
                    .findFirst()
                    .orElseGet(() -> ModelFile.read(InputFiles.read(model, ProjectReader.MOST_BYTES)));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> new Problem("--model", problem.toString()))
                    .toList());
        }
    }

    private static Model published(ModelChoice choice) {
        if (choice.isDefault()) {
            return Models.cocomo2000();
        }
        return Models.published().stream()
                .filter(model -> choice.equals(ModelChoice.following(model.id()))
                        || choice.equals(ModelChoice.pinned(model.modelId())))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "model",
                                choice
                                        + " is not cocomo-ii-2000 or cocomo-ii-1997; export it from its server and give --model FILE"));
    }
}
