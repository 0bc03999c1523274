package dev.cocomo.formats.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.counter.CounterReport;
import dev.cocomo.formats.counter.JsonCounts;
import dev.cocomo.formats.counter.LanguageCount;
import dev.cocomo.formats.counter.TableCounts;
import dev.cocomo.formats.counter.TextCounts;
import dev.cocomo.formats.est.EstFile;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.sheet.ColumnRole;
import dev.cocomo.formats.sheet.Preview;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.sheet.SheetOptions;
import dev.cocomo.formats.table.RawTable;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.table.TableReader;
import dev.cocomo.formats.text.DecodedText;
import dev.cocomo.formats.text.TextDecoder;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells from its bytes what kind of file describes a project, and reads it. */
public final class ProjectReader {
    public static final int MOST_BYTES = 64 << 20;

    private static final Pattern YAML = Pattern.compile("(?m)^[\"']?(?:name|modules|header)[\"']?[ \\t]*+:");

    private static final Pattern CLOC_YAML_DIFF = Pattern.compile("(?m)^(?:added|same) *+:");

    private ProjectReader() {}

    /** Reads a project in JSON or YAML, an .est file, a table of modules or a code counter's report. */
    public static FileContent read(byte[] bytes, ReadOptions options) {
        return read(bytes, options, sheet -> {});
    }

    /** As {@link #read}, for showing a table with its columns' roles even if it cannot yet be read. */
    public static Preview<FileContent> preview(byte[] bytes, ReadOptions options) {
        return Preview.of(seen -> read(bytes, options, seen), ColumnRole.IGNORE);
    }

    private static FileContent read(byte[] bytes, ReadOptions options, Consumer<Sheet> seen) {
        requireModest(bytes);
        if (TableReader.isWorkbook(bytes)) {
            return fromTable(bytes, options, seen);
        }
        DecodedText decoded = TextDecoder.decode(bytes, options.table().encoding());
        List<String> notes = new ArrayList<>(decoded.notes());
        if (EstFile.matches(decoded.text())) {
            EstFile est = EstFile.read(decoded.text());
            notes.addAll(est.warnings());
            return new FileContent(
                    FileContent.Kind.EST, List.of(FoundProject.of(1, null, est.project())), est.model(), notes);
        }
        Optional<JsonNode> tree = tree(decoded.text());
        if (tree.isEmpty()) {
            return Optional.of(decoded.text())
                    .filter(text -> options.sheet().columns().isEmpty())
                    .flatMap(TextCounts::read)
                    .map(report -> fromCounts(report, options, notes))
                    .orElseGet(() -> fromTable(bytes, options, seen));
        }
        return JsonCounts.read(tree.get())
                .map(report -> fromCounts(report, options, notes))
                .orElseGet(() -> new FileContent(FileContent.Kind.PROJECT, projects(tree.get()), null, notes));
    }

    /** Reads a file that has to be a code counter's report. */
    public static CounterReport counterReport(byte[] bytes, TableOptions options) {
        requireModest(bytes);
        String text = TableReader.isWorkbook(bytes)
                ? ""
                : TextDecoder.decode(bytes, options.encoding()).text();
        Optional<JsonNode> tree = tree(text);
        Optional<CounterReport> report = tree.isPresent()
                ? JsonCounts.read(tree.get())
                : TextCounts.read(text)
                        .or(() -> TableCounts.read(Sheet.records(bytes, options, TableCounts.COLUMNS::contains)
                                .lines()));
        return report.orElseThrow(() -> new InvalidInputException(
                "",
                "this is not a report of cloc, gocloc, scc, tokei, UCC or SonarQube; run cloc --json DIR to make one"));
    }

    private static void requireModest(byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw new InvalidInputException(
                    "", "the file is larger than " + (MOST_BYTES >> 20) + " MiB, which is the limit");
        }
    }

    private static Optional<JsonNode> tree(String file) {
        String text = TextCounts.withoutProgress(file);
        if (startsLikeJson(text.stripLeading())) {
            return Optional.of(Json.tree(text.getBytes(UTF_8)));
        }
        if (text.contains("cloc_url") && CLOC_YAML_DIFF.matcher(text).find()) {
            throw new InvalidInputException(
                    "", "this comparison of cloc in YAML is not read; run cloc --json --diff OLD NEW > diff.json");
        }
        return YAML.matcher(text).find() ? Optional.of(Yaml.tree(text)) : Optional.empty();
    }

    /** A table's title or a README may begin with a bracket, but not with one that opens a list of objects. */
    private static boolean startsLikeJson(String text) {
        if (!text.startsWith("[")) {
            return text.startsWith("{") || text.startsWith("//") || text.startsWith("/*");
        }
        String rest = text.substring(1).stripLeading();
        return rest.isEmpty() || !(Character.isLetter(rest.charAt(0)) || rest.startsWith("!["));
    }

    private static List<FoundProject> projects(JsonNode tree) {
        return tree.isArray()
                ? IntStream.range(0, tree.size())
                        .mapToObj(i -> ProjectFile.read(i + 1, tree.get(i)))
                        .toList()
                : List.of(ProjectFile.read(1, tree));
    }

    private static FileContent fromTable(byte[] bytes, ReadOptions options, Consumer<Sheet> seen) {
        RawTable records = Sheet.records(
                bytes, options.table(), key -> ModuleColumns.isKnown(key) || TableCounts.COLUMNS.contains(key));
        SheetOptions layout = options.sheet();
        Optional<CounterReport> report =
                layout.columns().isEmpty() ? TableCounts.read(records.lines()) : Optional.empty();
        if (report.isPresent()) {
            return fromCounts(report.get(), options, records.notes());
        }
        Sheet sheet = new Sheet(records, layout.rows(), ColumnRole.OF_MODULES);
        seen.accept(sheet);
        sheet.choose(layout.columns());
        return new ModuleTable(sheet, options.conversion()).read(options.name());
    }

    /** One module for each language. */
    private static FileContent fromCounts(CounterReport report, ReadOptions options, List<String> earlierNotes) {
        CounterReport.Selection selection = report.select(options.languages());
        List<String> notes = new ArrayList<>(earlierNotes);
        notes.addAll(selection.notes());
        if (!options.sheet().equals(SheetOptions.DETECT)) {
            notes.add("The headerRow and skipRows options do not apply to a counter's report.");
        }
        List<ProjectModule> modules = new ArrayList<>();
        for (LanguageCount count : selection.languages()) {
            LanguageCount.Changes changes = count.changes();
            long sloc = changes == null ? count.sloc() : changes.addedSloc() + changes.modifiedSloc();
            if (sloc > 0) {
                modules.add(ProjectModule.of(count.language(), (double) sloc));
            }
        }
        if (modules.isEmpty()) {
            throw new InvalidInputException("", "the comparison shows no added or modified lines of code");
        }
        if (selection.languages().get(0).changes() != null) {
            notes.add("The report compares two versions, so the sizes are the added and modified lines only.");
        }
        notes.add("A counter's report has no ratings or labour rates, so every rating is Nominal and the cost is 0.");
        Project project = Project.builder(options.name())
                .modules(modules)
                .lineKind(selection.lineKind())
                .build();
        return new FileContent(
                FileContent.Kind.COUNTER_REPORT, List.of(FoundProject.of(1, null, project)), null, notes);
    }
}
