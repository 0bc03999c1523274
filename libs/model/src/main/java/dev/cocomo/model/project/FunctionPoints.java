package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.parameters.LanguageTable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Size in unadjusted function points: the sum of a total, of counts and of single functions.
 *
 * @param language looked up in the model's {@code table}, unless a ratio is given
 * @param slocPerFunctionPoint a ratio of the user's own
 */
public record FunctionPoints(
        @WhenOmitted("0") Amount unadjusted,
        Map<FunctionType, FunctionCounts> counts,
        List<CountedFunction> functions,
        @Nullable String language,
        @WhenOmitted("jones") LanguageTable table,
        @Nullable Amount slocPerFunctionPoint) {

    public FunctionPoints {
        Checks checks = new Checks()
                .count("functions", functions.size(), Size.MOST_PARTS)
                .text("language", language, Checks.LONGEST_NAME)
                .that(
                        language != null || slocPerFunctionPoint != null,
                        "language",
                        "is required, unless slocPerFunctionPoint gives a ratio of your own");
        unadjusted.check(checks, "unadjusted", 0, Size.MOST_ITEMS);
        if (slocPerFunctionPoint != null) {
            slocPerFunctionPoint.check(checks, "slocPerFunctionPoint", 0, 1e5);
        }
        checks.done();
        counts = counts.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(counts));
        functions = List.copyOf(functions);
    }

    /** A total in a language of the Jones table. */
    public static FunctionPoints of(double unadjusted, String language) {
        return new FunctionPoints(Amount.of(unadjusted), Map.of(), List.of(), language, LanguageTable.JONES, null);
    }

    /** A total with a ratio of the user's own. */
    public static FunctionPoints of(double unadjusted, double slocPerFunctionPoint) {
        return new FunctionPoints(
                Amount.of(unadjusted), Map.of(), List.of(), null, LanguageTable.JONES, Amount.of(slocPerFunctionPoint));
    }

    public FunctionPoints withTable(LanguageTable newTable) {
        return new FunctionPoints(unadjusted, counts, functions, language, newTable, slocPerFunctionPoint);
    }

    public FunctionPoints withCounts(Map<FunctionType, FunctionCounts> newCounts) {
        return new FunctionPoints(unadjusted, newCounts, functions, language, table, slocPerFunctionPoint);
    }

    public FunctionPoints withFunctions(List<CountedFunction> newFunctions) {
        return new FunctionPoints(unadjusted, counts, newFunctions, language, table, slocPerFunctionPoint);
    }
}
