package dev.cocomo.formats.project;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.sheet.Conversion;
import dev.cocomo.formats.sheet.Leftovers;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.sheet.SizeColumns;
import dev.cocomo.formats.sheet.SizeUnit;
import dev.cocomo.formats.sheet.Totals;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a table of modules. A project column lets it hold many projects; a bad row refuses only its own. */
final class ModuleTable {
    private static final int MOST_PROBLEMS = 50;

    private final Sheet sheet;
    private final SizeColumns sizes;
    private final Rates rates;
    private final ModuleFields fields;
    private final List<Row> rows;
    private final SizeUnit unit;

    /** The rows that make one module, which are several only where each is a function. */
    private record Part(String subsystem, String name, List<Row> rows) {
        Row first() {
            return rows.get(0);
        }
    }

    ModuleTable(Sheet sheet, Conversion conversion) {
        this.sheet = sheet;
        if (Stream.of("Row", "EAF", "Nominal effort (person-months)")
                .noneMatch(name -> sheet.table().columnsNamed(name).isEmpty())) {
            throw new InvalidInputException(
                    "",
                    "this is an exported estimate, which lacks the ratings; import the project's project.json instead");
        }
        sizes = new SizeColumns(sheet, conversion, false);
        sizes.language().ifPresent(column -> sheet.take(column, "language", null));
        rates = new Rates(sheet);
        fields = new ModuleFields(sheet, !sizes.listsFunctions());
        if (sizes.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "this is not a project in JSON or YAML, an .est file or a code counter's report, and as a table"
                            + " it has no size column such as SLOC, KSLOC, function points or adapted SLOC. Its columns"
                            + " are " + sheet.listing() + ". The columns option can make one the size, as in"
                            + " \"#2=size:sloc\", and headerRow picks another header");
        }
        sheet.requireOneUnit(Stream.of(sizes.main(), rates.column())
                .flatMap(Optional::stream)
                .toList());
        Measurements.keepOneLevel(sheet);
        sizes.main().ifPresent(column -> Measurements.keepLatest(sheet, fields, column));
        sheet.leftovers().forEach(this::noteUnused);
        rows = withoutTotals();
        unit = ModuleSizes.unit(sheet, sizes, rows);
        sizes.settle(unit);
        sizes.requireOneMeasure(rows, unit);
        rates.check(rows);
    }

    private void noteUnused(Column column) {
        sheet.note("The column " + Excerpt.of(column.name()) + " was not used"
                + Leftovers.meant(sheet, column, ModuleColumns.headings())
                        .map(heading -> "; did you mean " + heading + "?")
                        .or(() -> Leftovers.stake(sheet, column).map(stake -> ": " + stake + "."))
                        .orElse("."));
    }

    private List<Row> withoutTotals() {
        if (sizes.listsFunctions()) {
            return sheet.table().rows();
        }
        List<Column> groups = Stream.of(fields.owner(), fields.subsystem())
                .flatMap(Optional::stream)
                .toList();
        Totals totals = new Totals(sheet, fields.name().or(fields::owner), groups, sizes.columns());
        totals.checkRowsBelow(true);
        return sheet.rows();
    }

    FileContent read(String defaultName) {
        Map<String, List<Row>> rowsByProject = new LinkedHashMap<>();
        String current = "";
        for (Row row : rows) {
            // People name a project on its first row only, or merge its cells.
            current = fields.owner()
                    .filter(owner -> !row.isMissing(owner))
                    .map(owner -> groupKey(row.text(owner)))
                    .orElse(current);
            rowsByProject.computeIfAbsent(current, unused -> new ArrayList<>()).add(row);
        }
        List<FoundProject> projects = rowsByProject.values().stream()
                .filter(own -> !own.stream().allMatch(this::isRemark))
                .map(own -> project(own, defaultName))
                .toList();
        if (projects.isEmpty()) {
            throw new InvalidInputException("", "the table has a header but no modules");
        }
        if (!sizes.listsFunctions()) {
            rows.stream().filter(this::isRemark).forEach(sheet::leaveOut);
            sheet.noteRows(rows.stream().filter(this::isRemark).toList(), "Skipped for having no size");
        }
        return new FileContent(FileContent.Kind.MODULE_TABLE, projects, null, sheet.notes());
    }

    /** Ids are exact, but a name that is typed again may come out a little differently. */
    private String groupKey(String text) {
        return fields.ofProject().containsKey(ModuleColumns.PROJECT_ID) ? text : folded(text);
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** A heading or a footnote. A named module without a size is a mistake, unless the sizes were picked out by hand. */
    private boolean isRemark(Row row) {
        return !sizes.hasSize(row)
                && (sizes.listsFunctions()
                        || sizes.columns().stream().anyMatch(sheet::isChosen)
                        || fields.name()
                                .or(fields::owner)
                                .filter(name -> !row.isMissing(name))
                                .isEmpty());
    }

    private List<Part> parts(List<Row> own) {
        List<Part> parts = new ArrayList<>();
        Map<List<String>, Part> byName = new HashMap<>();
        Map<String, String> spellings = new HashMap<>();
        String subsystem = "";
        String name = "";
        for (Row row : own) {
            subsystem = cell(row, fields.subsystem())
                    .map(text -> spellings.computeIfAbsent(folded(text), unused -> text))
                    .orElse(subsystem);
            name = cell(row, fields.name()).orElse(sizes.listsFunctions() ? name : "");
            if (isRemark(row)) {
                continue;
            }
            Part part = sizes.listsFunctions() ? byName.get(List.of(subsystem, name)) : null;
            if (part == null) {
                part = new Part(subsystem, name, new ArrayList<>());
                byName.put(List.of(subsystem, name), part);
                parts.add(part);
            }
            part.rows().add(row);
        }
        return parts;
    }

    private static Optional<String> cell(Row row, Optional<Column> column) {
        return column.filter(found -> !row.isMissing(found)).map(row::text);
    }

    private FoundProject project(List<Row> own, String defaultName) {
        Set<Problem> problems = new LinkedHashSet<>();
        Map<String, String> settings = new LinkedHashMap<>();
        own.forEach(row -> collecting(problems, () -> collect(row, fields.ofProject(), settings, "project")));
        rates.currency(own, settings.get("currency")).ifPresent(code -> settings.put("currency", code));
        List<Part> parts = parts(own);
        List<ProjectModule> modules = modules(parts, problems);
        String id = settings.remove(ModuleColumns.PROJECT_ID);
        int first = own.get(0).rowNumber();
        if (!problems.isEmpty()) {
            return FoundProject.refused(first, id, List.copyOf(problems));
        }
        ObjectNode project = JsonNodeFactory.instance.objectNode().put("name", id == null ? defaultName : id);
        boolean earlyDesign = modules.stream()
                .flatMap(module -> module.ratings().keySet().stream())
                .anyMatch(driver -> !Stage.POST_ARCHITECTURE.rates(driver));
        project.put("stage", Words.of(earlyDesign ? Stage.EARLY_DESIGN : Stage.POST_ARCHITECTURE));
        sizes.lineKind().ifPresent(kind -> project.put("lineKind", Words.of(kind)));
        settings.forEach((path, value) -> put(project, path, value));
        try {
            return FoundProject.of(first, id, Json.read(project, Project.class).withModules(modules));
        } catch (InvalidInputException e) {
            return FoundProject.refused(
                    first,
                    id,
                    e.problems().stream()
                            .limit(MOST_PROBLEMS)
                            .map(problem -> locate(problem, parts))
                            .toList());
        }
    }

    private static void collecting(Set<Problem> problems, Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            // One option answers for every module.
            e.problems().stream()
                    .filter(problem -> problems.size() < MOST_PROBLEMS
                            && !(problem.field().matches("language|slocPerFunctionPoint")
                                    && problems.stream()
                                            .anyMatch(other -> other.field().equals(problem.field()))))
                    .forEach(problems::add);
        }
    }

    /** Subsystems may each have a module of the same name, which then takes the subsystem's name before its own. */
    private List<ProjectModule> modules(List<Part> parts, Set<Problem> problems) {
        Map<String, Set<String>> subsystems = parts.stream()
                .collect(Collectors.groupingBy(Part::name, Collectors.mapping(Part::subsystem, Collectors.toSet())));
        List<ProjectModule> modules = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Part part : parts) {
            boolean shared = subsystems.getOrDefault(part.name(), Set.of()).size() > 1
                    && !part.subsystem().isEmpty();
            String unnamed = parts.size() == 1 ? "Main" : "Row " + part.first().rowNumber();
            boolean nameless = part.name().isEmpty()
                    && (sizes.listsFunctions() || fields.name().isEmpty());
            String name = nameless ? unnamed : shared ? part.subsystem() + " / " + part.name() : part.name();
            collecting(problems, () -> {
                ProjectModule module = module(part, name);
                if (!names.add(name)) {
                    throw new InvalidInputException(
                            "row " + part.first().rowNumber(), "another module is named " + Excerpt.of(name));
                }
                modules.add(module);
            });
        }
        return modules;
    }

    /** Gathers values that may be given on any one row of a project or a module, or repeated. */
    private static void collect(Row row, Map<String, Column> columns, Map<String, String> values, String whole) {
        columns.forEach((path, column) -> row.value(column).ifPresent(text -> {
            String value = path.equals(ModuleColumns.START_DATE)
                    ? row.date(column).orElseThrow().toString()
                    : text;
            String earlier = values.putIfAbsent(path, value);
            if (earlier != null && !folded(earlier).equals(folded(value)) && !path.equals("notes")) {
                throw row.invalid(
                        column, "holds for the whole " + whole + ", but an earlier row has " + Excerpt.of(earlier));
            }
        }));
    }

    private ProjectModule module(Part part, String name) {
        Map<String, String> values = new LinkedHashMap<>();
        part.rows().forEach(row -> collect(row, fields.ofModule(), values, "module"));
        if (!sizes.hasSize(part.first())) {
            String read = sizes.columns().stream()
                    .map(column -> Excerpt.of(column.name()))
                    .collect(Collectors.joining(" or "));
            throw new InvalidInputException(
                    "row " + part.first().rowNumber(),
                    "the module has no size" + (read.isEmpty() ? "" : " under " + read)
                            + "; give it one, or use the skipRows option."
                            + " For several kinds of points, use one column Size and a column Unit");
        }
        Size size = sizes.size(part.rows(), unit);
        ObjectNode module = JsonNodeFactory.instance.objectNode();
        module.putObject("size");
        values.forEach((path, value) -> put(module, path, value));
        if (!name.isEmpty()) {
            module.put(ModuleColumns.NAME, name);
        }
        if (!part.subsystem().isEmpty()) {
            module.put(ModuleColumns.SUBSYSTEM, part.subsystem());
        }
        rates.perPersonMonth(part.first()).ifPresent(rate -> module.put("laborRate", rate));
        try {
            return Json.read(module, ProjectModule.class).withSize(size);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> inRow(problem, part.first(), fields.ofModule()))
                    .toList());
        }
    }

    private static void put(ObjectNode root, String path, String value) {
        String[] steps = path.split("\\.", 2);
        (steps.length == 1 ? root : root.withObject("/" + steps[0])).put(steps[steps.length - 1], value);
    }

    /** Says where in the table a problem of the whole project lies. */
    private Problem locate(Problem problem, List<Part> parts) {
        String[] steps = problem.field().split("^modules\\[|]\\.", 3);
        return steps.length == 3
                ? inRow(
                        new Problem(steps[2], problem.message()),
                        parts.get(Integer.parseInt(steps[1])).first(),
                        fields.ofModule())
                : inRow(problem, parts.get(0).first(), fields.ofProject());
    }

    private Problem inRow(Problem problem, Row row, Map<String, Column> columns) {
        String place = (problem.field().equals("laborRate")
                        ? rates.column()
                        : Optional.ofNullable(columns.get(problem.field())))
                .map(column -> "column " + column.name())
                .orElse(problem.field());
        return new Problem("row " + row.rowNumber() + (place.isEmpty() ? "" : ", " + place), problem.message());
    }
}
