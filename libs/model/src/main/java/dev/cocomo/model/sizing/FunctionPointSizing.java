package dev.cocomo.model.sizing;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.parameters.FunctionWeights;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.parameters.QsmTable;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.CountedFunction;
import dev.cocomo.model.project.FunctionCounts;
import dev.cocomo.model.project.FunctionPoints;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts unadjusted function points and converts them to lines. */
public final class FunctionPointSizing {
    private static final Map<FunctionType, List<String>> COUNT_FIELDS = countFields();

    private FunctionPointSizing() {}

    static double sloc(FunctionPoints size, Parameters parameters, Figures figures) {
        double points = unadjusted(size, parameters, figures);
        Double listed = listed(size, parameters);
        double ratio =
                listed != null ? listed : figures.read("functionPoints.slocPerFunctionPoint", range(size, parameters));
        figures.worked(SizingStep.LANGUAGE_RATIO, ratio);
        figures.worked(SizingStep.FUNCTION_POINT_SLOC, points * ratio);
        return points * ratio;
    }

    public static double unadjusted(FunctionPoints size, Parameters parameters, Figures figures) {
        double points = 0;
        for (Map.Entry<FunctionType, FunctionCounts> entry : size.counts().entrySet()) {
            FunctionWeights weights = parameters.weights(entry.getKey());
            List<String> fields = Objects.requireNonNull(COUNT_FIELDS.get(entry.getKey()));
            points += weighted(figures, fields.get(0), entry.getValue().low(), weights.low());
            points += weighted(figures, fields.get(1), entry.getValue().average(), weights.average());
            points += weighted(figures, fields.get(2), entry.getValue().high(), weights.high());
        }
        for (CountedFunction function : size.functions()) {
            FunctionWeights weights = parameters.weights(function.type());
            double weight = function.complexity().pick(weights.low(), weights.average(), weights.high());
            points += weighted(figures, "functionPoints.functions[]", Amount.of(1), weight);
        }
        points += figures.read("functionPoints.unadjusted", size.unadjusted());
        figures.worked(SizingStep.UNADJUSTED_FUNCTION_POINTS, points);
        return points;
    }

    /** The likely lines per function point: the user's own ratio, or else a table's for the language. */
    public static double ratio(FunctionPoints size, Parameters parameters) {
        return range(size, parameters).likely();
    }

    /** The same with its range. Of the tables only QSM's gives one, and it also serves where another lacks a language. */
    public static Amount range(FunctionPoints size, Parameters parameters) {
        Amount own = size.slocPerFunctionPoint();
        if (own != null) {
            return own;
        }
        Double listed = listed(size, parameters);
        if (listed != null) {
            return Amount.of(listed);
        }
        String language = Objects.requireNonNull(size.language());
        QsmTable.Row row = QsmTable.find(language);
        if (row == null) {
            throw unknown(language, size.table(), parameters);
        }
        return range(row);
    }

    /** The row of QSM's table that the size is converted by, if it is. */
    public static QsmTable.@Nullable Row qsmRow(FunctionPoints size, Parameters parameters) {
        return size.slocPerFunctionPoint() != null || listed(size, parameters) != null
                ? null
                : QsmTable.find(Objects.requireNonNull(size.language()));
    }

    static Amount range(QsmTable.Row row) {
        return new Amount(row.low(), row.median(), row.high());
    }

    /** The ratio in one of the model's own tables, if that is what applies. */
    private static @Nullable Double listed(FunctionPoints size, Parameters parameters) {
        return size.slocPerFunctionPoint() != null || size.table() == LanguageTable.QSM
                ? null
                : find(parameters.ratios(size.table()), Objects.requireNonNull(size.language()));
    }

    private static double weighted(Figures figures, String field, Amount count, double weight) {
        double points = figures.read(field, count) * weight;
        figures.worked(SizingStep.FUNCTION_WEIGHT, weight);
        return points;
    }

    private static @Nullable Double find(Map<String, Double> ratios, String language) {
        Double exact = ratios.get(language);
        if (exact != null) {
            return exact;
        }
        String wanted = squeezed(language);
        for (Map.Entry<String, Double> entry : ratios.entrySet()) {
            if (squeezed(entry.getKey()).equalsIgnoreCase(wanted)) {
                return entry.getValue();
            }
        }
        return null;
    }

    private static String squeezed(String name) {
        return name.replace(" ", "").replace(",", "").replace("-", "");
    }

    private static InvalidInputException unknown(String language, LanguageTable table, Parameters parameters) {
        LanguageTable other = table == LanguageTable.JONES ? LanguageTable.DAVID : LanguageTable.JONES;
        String hint = find(parameters.ratios(other), language) == null
                ? Spelling.didYouMean(language, parameters.ratios(table).keySet())
                : ", or set table to " + Words.of(other) + ", which has it";
        return new InvalidInputException(
                "functionPoints.language",
                "the " + Words.of(table) + " table has no " + Words.quoted(language)
                        + "; give your own ratio in functionPoints.slocPerFunctionPoint or add the language to a model"
                        + hint);
    }

    private static Map<FunctionType, List<String>> countFields() {
        Map<FunctionType, List<String>> fields = new EnumMap<>(FunctionType.class);
        for (FunctionType type : FunctionType.values()) {
            String prefix = "functionPoints.counts." + type;
            fields.put(type, List.of(prefix + ".low", prefix + ".average", prefix + ".high"));
        }
        return fields;
    }
}
