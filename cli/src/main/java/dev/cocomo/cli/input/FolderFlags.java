package dev.cocomo.cli.input;

import dev.cocomo.formats.counter.LanguageFilter;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.source.folder.Census;
import dev.cocomo.source.folder.Choices;
import dev.cocomo.source.folder.Entry;
import dev.cocomo.source.folder.Grouping;
import dev.cocomo.source.history.Change;
import dev.cocomo.source.history.YearOfChange;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what is counted of a source folder. */
public final class FolderFlags {
    enum Modules {
        LANGUAGES,
        FOLDERS
    }

    @Option(names = "--languages", paramLabel = "A,B", description = "Count only these languages.")
    @Nullable
    String languages;

    @Option(names = "--exclude-languages", paramLabel = "A,B", description = "Leave these languages out.")
    @Nullable
    String excludeLanguages;

    @Option(
            names = "--include",
            paramLabel = "KIND",
            split = ",",
            description =
                    "Also count a folder's tests, vendored, generated, minified, duplicates or ignored files, or all.")
    List<String> include = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "PATTERN", description = "Leave out what matches, as in a .gitignore.")
    List<String> exclude = new ArrayList<>();

    @Option(
            names = "--modules",
            paramLabel = "languages|folders",
            description = "What a folder's modules are. Default: languages.")
    @Nullable
    Modules modules;

    @Option(names = "--depth", paramLabel = "N", description = "The levels of folder that make modules. Default: 1.")
    @Nullable
    Integer depth;

    @Option(
            names = "--from",
            paramLabel = "COMMIT",
            description = "Size a folder's change since this commit. main...HEAD starts where the two part.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "COMMIT", description = "Where that change ends. Default: HEAD.")
    @Nullable
    String to;

    public static boolean isFolder(String name) {
        try {
            return !name.isEmpty() && !name.equals("-") && Files.isDirectory(Path.of(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    public LanguageFilter languageFilter() {
        return LanguageFilter.of(languages, excludeLanguages);
    }

    public boolean asksForChange() {
        return from != null || to != null;
    }

    boolean concernsFolders() {
        return !include.isEmpty() || !exclude.isEmpty() || modules != null || depth != null;
    }

    public Grouping grouping() {
        if (depth == null) {
            return modules == Modules.FOLDERS ? new Grouping(1) : Grouping.LANGUAGES;
        }
        new Checks()
                .between("--depth", depth, 1, 100)
                .that(modules != Modules.LANGUAGES, "--depth", "goes with --modules folders")
                .done();
        return new Grouping(depth);
    }

    public List<Entry> entries(String folder) {
        return counting(progress -> Census.ofFolder(Path.of(folder), choices(), progress));
    }

    public Change change(String folder) {
        String older = from;
        if (older == null) {
            throw new InvalidInputException("--to", "needs --from, the commit where the change starts");
        }
        return counting(progress -> Change.between(Path.of(folder), older, to, choices(), grouping(), progress));
    }

    public YearOfChange yearOfChange(String folder) {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        return counting(progress -> YearOfChange.measure(Path.of(folder), choices(), today, progress));
    }

    private Choices choices() {
        return Choices.of(include, exclude, languageFilter());
    }

    private static <T> T counting(Function<Census.Progress, T> work) {
        // JGit logs through SLF4J, which would complain on standard error that nobody listens.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        try (ProgressLine line = ProgressLine.onStandardError()) {
            return work.apply(line);
        }
    }
}
