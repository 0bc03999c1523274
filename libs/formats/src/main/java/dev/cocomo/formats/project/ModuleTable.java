package dev.cocomo.formats.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.project.ModuleColumns.Content;
import dev.cocomo.formats.project.ModuleColumns.Meaning;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a table with one module a row. A project column lets it hold many projects; a bad row refuses only its own. */
final class ModuleTable {
    private static final int MOST_PROBLEMS = 50;
    private static final List<String> SIZES = List.of(
            "size.newSloc",
            "size.functionPoints.unadjusted",
            "size.adapted[0].sloc",
            "size.points",
            "size.slocPerPoint");

    private final Table table;
    private final Map<String, Field> moduleFields = new LinkedHashMap<>();
    private final Map<String, Field> projectFields = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private record Field(Column column, Meaning meaning) {
        Optional<JsonNode> in(Row row) {
            JsonNodeFactory json = JsonNodeFactory.instance;
            if (row.value(column).isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(
                    switch (meaning.content()) {
                        case TEXT -> json.textNode(row.text(column));
                        case NUMBER -> json.numberNode(row.number(column).orElseThrow());
                        case THOUSANDS ->
                            json.numberNode(
                                    BigDecimal.valueOf(row.number(column).orElseThrow())
                                            .movePointRight(3)
                                            .doubleValue());
                        case PERCENT -> json.numberNode(row.percent(column).orElseThrow());
                        case DATE ->
                            json.textNode(row.date(column).orElseThrow().toString());
                    });
        }
    }

    ModuleTable(Table table) {
        this.table = table;
        if (Stream.of("Row", "EAF", "Nominal effort (person-months)")
                .noneMatch(name -> table.columnsNamed(name).isEmpty())) {
            throw new InvalidInputException(
                    "",
                    "this is an exported estimate, which lacks the ratings; import the project's project.json instead");
        }
        for (Column column : table.columns()) {
            ModuleColumns.of(column)
                    .ifPresentOrElse(
                            meaning -> add(new Field(column, meaning)),
                            () -> notes.add("The column " + Excerpt.of(column.name()) + " was not used"
                                    + Spelling.closest(column.name(), ModuleColumns.headings())
                                            .map(heading -> "; did you mean " + heading + "?")
                                            .orElse(".")));
        }
        if (SIZES.stream().noneMatch(moduleFields::containsKey)) {
            throw new InvalidInputException(
                    "",
                    "this is not a project in JSON or YAML, an .est file or a code counter's report, and as a table"
                            + " it has no size column such as SLOC, KSLOC, function points or adapted SLOC");
        }
        if (!moduleFields.containsKey(ModuleColumns.NAME) && !projectFields.containsKey(ModuleColumns.NAME)) {
            throw new InvalidInputException("", "the table needs a column named module");
        }
    }

    private void add(Field field) {
        Meaning meaning = field.meaning();
        Field earlier = (meaning.ofProject() ? projectFields : moduleFields).putIfAbsent(meaning.path(), field);
        if (earlier != null) {
            throw new InvalidInputException(
                    "column " + field.column().name(),
                    "means the same as column " + earlier.column().name() + "; remove or rename one");
        }
        if (meaning.content() == Content.DATE) {
            table.requireClearDates(field.column());
        } else if (meaning.content() != Content.TEXT) {
            table.requireClearNumbers(field.column());
        }
    }

    FileContent read(String defaultName) {
        Field owner = projectFields.getOrDefault(ModuleColumns.PROJECT_ID, projectFields.get(ModuleColumns.NAME));
        Map<String, List<Row>> rowsByProject = new LinkedHashMap<>();
        String current = "";
        for (Row row : table.rows()) {
            // People name a project on its first row only, or merge its cells.
            current = owner == null || row.isMissing(owner.column()) ? current : groupKey(owner, row);
            if (isTotal(row)) {
                notes.add("Row " + row.rowNumber() + " is a total and was skipped.");
            } else {
                rowsByProject
                        .computeIfAbsent(current, unused -> new ArrayList<>())
                        .add(row);
            }
        }
        if (rowsByProject.isEmpty()) {
            throw new InvalidInputException("", "the table has a header but no modules");
        }
        List<FoundProject> projects = rowsByProject.values().stream()
                .map(rows -> project(rows, defaultName))
                .toList();
        List<String> allNotes = Stream.concat(table.notes().stream(), notes.stream())
                .limit(MOST_PROBLEMS)
                .toList();
        return new FileContent(FileContent.Kind.MODULE_TABLE, projects, null, allNotes);
    }

    /** Ids are exact, but a name that is typed again may come out a little differently. */
    private static String groupKey(Field owner, Row row) {
        String text = row.text(owner.column());
        return owner.meaning().path().equals(ModuleColumns.PROJECT_ID) ? text : folded(text);
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private boolean isTotal(Row row) {
        return Stream.of(moduleFields, projectFields)
                .map(fields -> fields.get(ModuleColumns.NAME))
                .anyMatch(name -> name != null && Row.marksTotal(row.text(name.column())));
    }

    private FoundProject project(List<Row> rows, String defaultName) {
        List<Problem> problems = new ArrayList<>();
        Map<String, JsonNode> settings = new LinkedHashMap<>();
        List<ProjectModule> modules = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Row row : rows) {
            try {
                collectSettings(row, settings);
                ProjectModule module = module(row);
                if (!names.add(module.name())) {
                    throw new InvalidInputException(
                            "row " + row.rowNumber(), "another module is named " + Excerpt.of(module.name()));
                }
                modules.add(module);
            } catch (InvalidInputException e) {
                e.problems().stream()
                        .limit(Math.max(0, MOST_PROBLEMS - problems.size()))
                        .forEach(problems::add);
            }
        }
        JsonNode givenId = settings.remove(ModuleColumns.PROJECT_ID);
        String id = givenId == null ? null : givenId.asText();
        int first = rows.get(0).rowNumber();
        if (!problems.isEmpty()) {
            return FoundProject.refused(first, id, problems);
        }
        ObjectNode project = JsonNodeFactory.instance.objectNode().put("name", id == null ? defaultName : id);
        boolean earlyDesign = modules.stream()
                .flatMap(module -> module.ratings().keySet().stream())
                .anyMatch(driver -> !Stage.POST_ARCHITECTURE.rates(driver));
        project.put("stage", Words.of(earlyDesign ? Stage.EARLY_DESIGN : Stage.POST_ARCHITECTURE));
        settings.forEach((path, value) -> put(project, path, value));
        try {
            return FoundProject.of(first, id, Json.read(project, Project.class).withModules(modules));
        } catch (InvalidInputException e) {
            return FoundProject.refused(
                    first,
                    id,
                    e.problems().stream()
                            .limit(MOST_PROBLEMS)
                            .map(problem -> locate(problem, rows))
                            .toList());
        }
    }

    private void collectSettings(Row row, Map<String, JsonNode> settings) {
        projectFields.forEach((path, field) -> field.in(row).ifPresent(value -> {
            JsonNode earlier = settings.putIfAbsent(path, value);
            if (earlier != null && !folded(earlier.asText()).equals(folded(value.asText()))) {
                throw row.invalid(
                        field.column(),
                        "holds for the whole project, but an earlier row has " + Excerpt.of(earlier.asText()));
            }
        }));
    }

    private ProjectModule module(Row row) {
        Map<String, JsonNode> values = new LinkedHashMap<>();
        moduleFields.forEach((path, field) -> field.in(row).ifPresent(value -> values.put(path, value)));
        if (SIZES.stream().noneMatch(values::containsKey)) {
            throw new InvalidInputException("row " + row.rowNumber(), "the module has no size");
        }
        moduleFields.forEach((path, field) -> {
            double figure = values.containsKey(path) ? values.get(path).asDouble() : 0;
            if (field.meaning().content() == Content.PERCENT
                    && figure > 0
                    && figure < 1
                    && !row.text(field.column()).endsWith("%")) {
                notes.add("Column " + field.column().name()
                        + " has values below 1. They were read as percentages, so 0.5 is half of one percent.");
            }
        });
        // A language or a DM that is filled in all the way down means nothing where there is no such code.
        dropUnless(values, "size.functionPoints.", "unadjusted");
        dropUnless(values, "size.adapted[0].", "sloc");
        ObjectNode module = JsonNodeFactory.instance.objectNode();
        module.putObject("size");
        if (!moduleFields.containsKey(ModuleColumns.NAME)) {
            module.put("name", "Main");
        }
        values.forEach((path, value) -> put(module, path, value));
        try {
            return Json.read(module, ProjectModule.class);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> inRow(problem, row, moduleFields))
                    .toList());
        }
    }

    private static void dropUnless(Map<String, JsonNode> values, String part, String amount) {
        JsonNode given = values.get(part + amount);
        if (given == null || given.asDouble() == 0) {
            values.keySet().removeIf(path -> path.startsWith(part));
        }
    }

    private static void put(ObjectNode root, String path, JsonNode value) {
        String[] steps = path.split("\\.", path.startsWith("tags.") ? 2 : -1);
        String parent = String.join("/", Arrays.copyOf(steps, steps.length - 1)).replace("[0]", "/0");
        (parent.isEmpty() ? root : root.withObject("/" + parent)).set(steps[steps.length - 1], value);
    }

    /** Says where in the table a problem of the whole project lies. */
    private Problem locate(Problem problem, List<Row> rows) {
        String[] parts = problem.field().split("^modules\\[|]\\.", 3);
        return parts.length == 3
                ? inRow(new Problem(parts[2], problem.message()), rows.get(Integer.parseInt(parts[1])), moduleFields)
                : inRow(problem, rows.get(0), projectFields);
    }

    private static Problem inRow(Problem problem, Row row, Map<String, Field> fields) {
        Field field = fields.get(problem.field());
        String column =
                field == null ? problem.field() : "column " + field.column().name();
        return new Problem("row " + row.rowNumber() + (column.isEmpty() ? "" : ", " + column), problem.message());
    }
}
