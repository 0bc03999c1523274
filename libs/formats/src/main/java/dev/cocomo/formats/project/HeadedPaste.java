package dev.cocomo.formats.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.sheet.ColumnRole;
import dev.cocomo.formats.sheet.Heading;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.sheet.SizeColumns;
import dev.cocomo.formats.sheet.SizeUnit;
import dev.cocomo.formats.sheet.Totals;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Line;
import dev.cocomo.formats.table.PastedText;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.RowChoice;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Pasted cells under headings, which mean what they do in a file. Rows go to the modules that they name, if they do. */
final class HeadedPaste {
    private static final int MOST_TITLES = 3;
    private static final String RATINGS = "ratings.";
    private static final Set<String> NAMING = Set.of("module", "modulename", "name", "subsystem");
    private static final JsonNode NO_SIZE = Json.toTree(Size.ZERO);

    private final PastedText cells;
    private final Project project;
    private final Sheet sheet;
    private final SizeColumns sizes;
    private final Rates rates;
    private final Map<String, Column> fields;
    private final Optional<Column> names;

    HeadedPaste(PastedText cells, Project project) {
        this.cells = cells;
        this.project = project;
        sheet = new Sheet(
                Sheet.records(cells.text().getBytes(StandardCharsets.UTF_8), cells.options(), ModuleColumns::isKnown),
                RowChoice.of(Integer.toString(heading(cells).orElseThrow().number()), null),
                ColumnRole.OF_MODULES);
        sizes = new SizeColumns(sheet, ReadOptions.DEFAULT.conversion(), false);
        if (sizes.listsFunctions()) {
            throw new InvalidInputException("", "this is a list of functions, not of modules; import it as a file");
        }
        sizes.language().ifPresent(column -> sheet.take(column, "language", null));
        rates = new Rates(sheet);
        ModuleFields found = new ModuleFields(sheet, true);
        fields = new LinkedHashMap<>(found.ofModule());
        Optional<Column> naming = Optional.ofNullable(fields.remove(ModuleColumns.NAME));
        // In a file, subsystems without modules are the modules; here the modules exist.
        naming.filter(HeadedPaste::isSubsystem).ifPresent(column -> fields.put(ModuleColumns.SUBSYSTEM, column));
        names = naming.filter(column -> !isSubsystem(column));
        Stream.concat(sheet.leftovers().stream(), found.ofProject().values().stream())
                .forEach(column -> sheet.note("The column " + Excerpt.of(column.name()) + " was not used."));
    }

    static boolean fits(PastedText cells) {
        return heading(cells).isPresent();
    }

    private static Optional<Line> heading(PastedText cells) {
        return cells.lines().stream()
                .limit(MOST_TITLES + 1)
                .takeWhile(line -> !PastedText.hasNumbers(line))
                .filter(line -> line.cells().stream().anyMatch(HeadedPaste::isHeading))
                .filter(line ->
                        line.equals(cells.lines().get(0)) || line.cells().size() > 1)
                .findFirst();
    }

    /** A module may well be called Data or Site, so a driver counts only in capitals. */
    private static boolean isHeading(String cell) {
        Heading heading = Heading.of(cell);
        return (!cell.matches(".*\\d.*") && (heading.isSize() || heading.isRate()))
                || NAMING.contains(Column.keyOf(cell))
                || Stream.of(Driver.values()).anyMatch(driver -> driver.name().equals(cell));
    }

    private static boolean isSubsystem(Column column) {
        return column.key().startsWith(ModuleColumns.SUBSYSTEM);
    }

    /** Returns the notes. */
    List<String> into(PastedModules pasted) {
        List<Column> groups = Optional.ofNullable(fields.get(ModuleColumns.SUBSYSTEM)).stream()
                .toList();
        new Totals(sheet, names, groups, sizes.columns()).checkRowsBelow(true);
        List<Row> rows = sheet.rows();
        SizeUnit unit = ModuleSizes.unit(sheet, sizes, rows);
        sizes.settle(unit);
        sizes.requireOneMeasure(rows, unit);
        rates.check(rows);
        rates.currency(rows, project.currency());
        for (Row row : rows) {
            if (names.isEmpty()) {
                pasted.at(cells.position(row, rows), row, module -> fill(module, row, unit));
            } else if (row.isMissing(names.get())) {
                throw row.invalid(names.get(), "names no module");
            } else {
                pasted.named(row.text(names.get()), row, module -> fill(module, row, unit));
            }
        }
        return sheet.notes();
    }

    private ProjectModule fill(ProjectModule module, Row row, SizeUnit unit) {
        ProjectModule filled = module.withSize(size(module.size(), row, unit));
        for (Map.Entry<String, Column> field : fields.entrySet()) {
            ProjectModule before = filled;
            filled = row.value(field.getValue())
                    .map(text -> PastedModules.inCell(row, field.getValue(), () -> set(before, field.getKey(), text)))
                    .orElse(before);
        }
        ProjectModule rated = filled;
        return rates.perPersonMonth(row).stream()
                .mapToObj(rate ->
                        PastedModules.inCell(row, rates.column().orElseThrow(), () -> rated.withOwnLaborRate(rate)))
                .findFirst()
                .orElse(rated);
    }

    private ProjectModule set(ProjectModule module, String path, String text) {
        if (!path.startsWith(RATINGS)) {
            return path.equals(ModuleColumns.SUBSYSTEM) ? module.withSubsystem(text) : module.withNotes(text);
        }
        Driver driver = Driver.parse(path.substring(RATINGS.length()));
        if (!project.stage().rates(driver)) {
            throw new InvalidInputException("", "is not a driver at this project's stage");
        }
        return module.withRating(driver, RatingRange.of(text));
    }

    /** The parts that the row gives replace the module's, and the others stay. */
    private Size size(Size own, Row row, SizeUnit unit) {
        ObjectNode merged = (ObjectNode) Json.toTree(own);
        boolean givesLines = unit != SizeUnit.FUNCTION_POINTS
                && sizes.main().filter(column -> !row.isMissing(column)).isPresent();
        Json.toTree(sizes.size(List.of(row), unit)).properties().stream()
                .filter(part -> !part.getValue().equals(NO_SIZE.get(part.getKey()))
                        || (givesLines && part.getKey().equals("newSloc")))
                .forEach(part -> merged.set(part.getKey(), part.getValue()));
        return Json.read(merged, Size.class);
    }
}
