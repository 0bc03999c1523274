package dev.cocomo.cli.count;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.cli.input.FolderFlags;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.report.TextTable;
import dev.cocomo.formats.table.OutputTable;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.source.folder.CountReport;
import dev.cocomo.source.folder.Entry;
import dev.cocomo.source.folder.SourceCount;
import dev.cocomo.source.history.Change;
import java.io.File;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "count",
        description = "Counts the logical and physical lines of a source folder, or of a change to it.",
        footerHeading = "%nExamples:%n",
        footer = {"  cocomo count libs/model", "  cocomo count libs --modules folders --include tests"})
public final class CountCommand implements Runnable {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", arity = "0..1", description = "Default: the current folder.")
    String folder = ".";

    @Mixin
    FolderFlags flags = new FolderFlags();

    @Option(names = "--files", description = "List every file as CSV, with its lines and why it is left out.")
    boolean files;

    @Option(names = "--format", paramLabel = "text|json|csv", description = "Default: text.")
    Format format = Format.TEXT;

    @Override
    public void run() {
        if (!FolderFlags.isFolder(folder)) {
            throw new InvalidInputException(
                    folder,
                    new File(folder).isFile() ? "is a file; give the folder that holds it" : "there is no such folder");
        }
        if (files && (flags.asksForChange() || format == Format.JSON)) {
            throw new InvalidInputException(
                    "--files", "lists one version as CSV, so it goes with neither --from nor JSON");
        }
        spec.commandLine()
                .getOut()
                .print(flags.asksForChange() ? change(flags.change(folder)) : count(flags.entries(folder)));
    }

    private String count(List<Entry> entries) {
        SourceCount count = SourceCount.of(entries, flags.grouping());
        List<String> warnings = CountReport.warnings(count);
        warn(warnings);
        if (files) {
            return TableWriter.csv(everyFile(entries));
        }
        return switch (format) {
            case TEXT -> CountReport.text(count);
            case JSON -> Json.pretty(((ObjectNode) Json.toTree(count)).set("warnings", Json.toTree(warnings))) + "\n";
            case CSV -> TableWriter.csv(parts(count));
        };
    }

    private static OutputTable parts(SourceCount count) {
        OutputTable table =
                new OutputTable("Count", List.of("module", "files", "logical sloc", "physical sloc", "line kind"));
        Objects.requireNonNullElse(count.folders(), count.languages())
                .forEach(part -> table.add(
                        part.name(), part.files(), part.logicalSloc(), part.physicalSloc(), Words.of(part.lineKind())));
        return table;
    }

    private static OutputTable everyFile(List<Entry> entries) {
        OutputTable table =
                new OutputTable("Files", List.of("path", "language", "logical sloc", "physical sloc", "left out"));
        for (Entry entry : entries) {
            table.add(
                    TextTable.printable(entry.path()),
                    entry.languageName(),
                    entry.language() == null ? null : entry.sloc(),
                    entry.language() == null ? null : entry.physicalSloc(),
                    entry.reason() == null ? null : entry.reason().word());
        }
        return table;
    }

    private String change(Change change) {
        warn(change.warnings());
        OutputTable csv =
                new OutputTable("Change", List.of("module", "files", "added sloc", "modified sloc", "deleted sloc"));
        TextTable text = new TextTable().add("Module", "Files", "Added", "Modified", "Deleted");
        for (Change.Part part : change.modules()) {
            csv.add(part.name(), part.files(), part.addedSloc(), part.modifiedSloc(), part.deletedSloc());
            text.add(
                    part.name(),
                    figure(part.files()),
                    figure(part.addedSloc()),
                    figure(part.modifiedSloc()),
                    figure(part.deletedSloc()));
        }
        int changed = change.modules().stream().mapToInt(Change.Part::files).sum();
        text.add(
                "Total",
                figure(changed),
                figure(change.addedSloc()),
                figure(change.modifiedSloc()),
                figure(change.deletedSloc()));
        return switch (format) {
            case TEXT ->
                "Logical lines " + change.span() + "\n\n" + text
                        + (change.leftOut().isEmpty() ? "" : "\n" + CountReport.leftOut(change.leftOut()) + "\n");
            case JSON -> Json.pretty(change) + "\n";
            case CSV -> TableWriter.csv(csv);
        };
    }

    private void warn(List<String> warnings) {
        warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + TextTable.printable(warning)));
    }

    private static String figure(long number) {
        return TextTable.figure((double) number, 0);
    }
}
