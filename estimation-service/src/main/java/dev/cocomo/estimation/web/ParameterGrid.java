package dev.cocomo.estimation.web;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.guide.Guide;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.AafWeights;
import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.parameters.FunctionWeights;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of a model's tables, laid out for editing.
 *
 * @param open whether it is unfolded at first
 * @param growsUnder the path under which a user may add a row; empty if the rows are fixed
 */
public record ParameterGrid(
        String title, String note, List<String> columns, List<Row> rows, boolean open, String growsUnder) {
    public record Row(String label, String detail, List<Cell> cells) {}

    /** The value at {@code parent.key} among the parameters; absent where a scale has no such level. */
    public record Cell(String parent, String key, @Nullable Double value) {
        public String field() {
            return parent.isEmpty() ? "parameters." + key : "parameters." + parent + "." + key;
        }
    }

    static List<ParameterGrid> of(Parameters values) {
        List<ParameterGrid> grids = new ArrayList<>(List.of(
                equations(values),
                ratings("Scale factors", "Their sum over 100 is added to B.", "scaleFactors", values.scaleFactors())));
        for (DriverTable table : DriverTable.values()) {
            grids.add(ratings(nameOf(table), "Each multiplies effort.", table.field(), values.table(table)));
        }
        grids.add(levels(
                "Schedule compression",
                "The schedule that each SCED level asks for, as a percentage of the nominal one.",
                "schedulePercent",
                values.schedulePercent()));
        grids.add(functionPoints(values));
        LanguageTable.ofModels().forEach(table -> grids.add(languages(table, values)));
        grids.add(adaptation(values.aafWeights()));
        grids.add(levels(
                "Application Composition productivity",
                "New application points per person-month.",
                "applicationProductivity",
                values.applicationProductivity()));
        return grids;
    }

    private static ParameterGrid equations(Parameters values) {
        List<Cell> cells = List.of(
                new Cell("", "a", values.a()),
                new Cell("", "b", values.b()),
                new Cell("", "c", values.c()),
                new Cell("", "d", values.d()),
                new Cell("", "hoursPerPersonMonth", values.hoursPerPersonMonth()));
        return new ParameterGrid(
                "Equations",
                "Effort = A × KSLOC^E × EAF, where E = B + scale factors / 100. Schedule = C × effort^(D + 0.2 (E − B)).",
                List.of("A", "B", "C", "D", "Hours per person-month"),
                List.of(new Row("Constant", "", cells)),
                true,
                "");
    }

    private static ParameterGrid ratings(
            String title, String note, String field, Map<? extends Rated, Map<Level, Double>> table) {
        List<Level> levels = table.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<Row> rows = new ArrayList<>();
        table.forEach((rated, row) -> rows.add(new Row(
                rated.name(), Guide.standard().about(rated).name(), cells(field + "." + rated.name(), levels, row))));
        boolean open = field.equals("scaleFactors") || field.equals(DriverTable.POST_ARCHITECTURE.field());
        return new ParameterGrid(title, note, levels.stream().map(Level::words).toList(), rows, open, "");
    }

    private static ParameterGrid levels(String title, String note, String field, Map<Level, Double> row) {
        List<Level> levels = row.keySet().stream().sorted().toList();
        return folded(
                title,
                note,
                levels.stream().map(Level::words).toList(),
                List.of(new Row("Value", "", cells(field, levels, row))));
    }

    private static List<Cell> cells(String parent, List<Level> levels, Map<Level, Double> row) {
        return levels.stream()
                .map(level -> new Cell(parent, level.name(), row.get(level)))
                .toList();
    }

    private static ParameterGrid functionPoints(Parameters values) {
        List<Row> rows = new ArrayList<>();
        for (FunctionType type : FunctionType.values()) {
            FunctionWeights weights = values.weights(type);
            String parent = "functionPointWeights." + type;
            rows.add(new Row(
                    type.name(),
                    type.plural(),
                    List.of(
                            new Cell(parent, "low", weights.low()),
                            new Cell(parent, "average", weights.average()),
                            new Cell(parent, "high", weights.high()))));
        }
        return folded("Function point weights", "Points for one function.", List.of("Low", "Average", "High"), rows);
    }

    private static ParameterGrid languages(LanguageTable table, Parameters values) {
        String parent = "languages." + Words.of(table);
        List<Row> rows = values.ratios(table).entrySet().stream()
                .map(ratio -> new Row(ratio.getKey(), "", List.of(new Cell(parent, ratio.getKey(), ratio.getValue()))))
                .toList();
        return new ParameterGrid(
                "Languages, " + Formats.label(table) + " table",
                "In a model of your own, an emptied cell removes its language.",
                List.of("Lines per function point"),
                rows,
                false,
                parent);
    }

    private static ParameterGrid adaptation(AafWeights weights) {
        List<Cell> cells = List.of(
                new Cell("aafWeights", "dm", weights.dm()),
                new Cell("aafWeights", "cm", weights.cm()),
                new Cell("aafWeights", "im", weights.im()));
        return folded(
                "Adaptation weights",
                "How much each kind of rework counts in the adaptation adjustment factor.",
                List.of("Design modified", "Code modified", "Integration"),
                List.of(new Row("Weight", "", cells)));
    }

    private static ParameterGrid folded(String title, String note, List<String> columns, List<Row> rows) {
        return new ParameterGrid(title, note, columns, rows, false, "");
    }

    private static String nameOf(DriverTable table) {
        return switch (table) {
            case POST_ARCHITECTURE -> "Post-Architecture drivers";
            case EARLY_DESIGN -> "Early Design drivers";
            case MAINTENANCE -> "Maintenance drivers";
            case EARLY_DESIGN_MAINTENANCE -> "Early Design maintenance drivers";
        };
    }
}
