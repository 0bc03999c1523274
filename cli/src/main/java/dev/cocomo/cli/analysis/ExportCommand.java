package dev.cocomo.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.cli.input.Subject;
import dev.cocomo.cli.input.SubjectFlags;
import dev.cocomo.formats.report.Dossier;
import dev.cocomo.formats.report.Export;
import dev.cocomo.formats.report.TextTable;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Project;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Writes a report, a table or the project itself, as the server's downloads do.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cocomo export examples/billing.yaml --out basis-of-estimate.html",
            "  cocomo export examples/billing.yaml --as Phases.csv",
            "  cocomo export --sloc 20k --labor-rate 9000 --out project.json"
        })
public final class ExportCommand implements Runnable {
    /** For help and completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Export.values()).map(Export::fileName).iterator();
        }
    }

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Option(
            names = {"--as", "--format"},
            paramLabel = "EXPORT",
            completionCandidates = Names.class,
            description = "${COMPLETION-CANDIDATES}, or only its ending. Default: by the name of --out, or report.txt.")
    @Nullable
    String kind;

    @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output, except for a workbook.")
    @Nullable
    Path out;

    @Mixin
    SubjectFlags input = new SubjectFlags();

    @Override
    public void run() {
        Export export =
                kind != null ? named("--as", kind) : out != null ? named("--out", out.toString()) : Export.REPORT;
        if (out == null && export == Export.WORKBOOK) {
            throw new InvalidInputException("--out", "is needed for a workbook");
        }
        Subject subject = input.load();
        // A folder's remarks say what its figures mean, so they go with them.
        Project project = subject.remarks().isEmpty()
                ? subject.project()
                : subject.project().withNotes(String.join("\n", subject.remarks()));
        byte[] content = export.of(
                Dossier.of(project, subject.model(), subject.estimate().plusWarnings(subject.notes())));
        PrintWriter err = spec.commandLine().getErr();
        subject.warnings(List.of()).forEach(warning -> err.println("warning: " + TextTable.printable(warning)));
        if (!subject.hasCost()) {
            err.println("note: " + Subject.NO_COST);
        }
        if (out == null) {
            spec.commandLine().getOut().print(new String(content, UTF_8));
        } else {
            write(out, content);
        }
    }

    private void write(Path file, byte[] content) {
        try {
            if (input.reads(file)) {
                throw new InvalidInputException("--out", "is the file that is being read; name another");
            }
            Files.write(file, content);
        } catch (NoSuchFileException e) {
            throw new InvalidInputException("--out", "the folder of " + file + " does not exist");
        } catch (IOException e) {
            throw new InvalidInputException("--out", "cannot be written: " + e.getMessage());
        }
    }

    /** By its whole name, as in billing-Phases.csv, or else the first with that ending. */
    private static Export named(String flag, String text) {
        String name = text.toLowerCase(Locale.ROOT);
        String ending = "." + (name.equals("text") ? "txt" : name.substring(name.lastIndexOf('.') + 1));
        return Stream.concat(
                        Stream.of(Export.values())
                                .filter(each -> name.endsWith(each.fileName().toLowerCase(Locale.ROOT))),
                        Stream.of(Export.values())
                                .filter(each -> each.fileName().endsWith(ending)))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        flag, Words.quoted(text) + " names no export; --as takes " + String.join(", ", new Names())));
    }
}
