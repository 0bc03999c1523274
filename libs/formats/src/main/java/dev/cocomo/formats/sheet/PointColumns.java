package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Complexity;
import dev.cocomo.model.project.FunctionPoints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The columns that count functions by type, and those that turn points into lines. */
final class PointColumns {
    private final Sheet sheet;
    private final Conversion conversion;
    private final Map<Column, FunctionType> counts = new LinkedHashMap<>();
    private final Optional<Column> language;
    private final Optional<Column> table;
    private final Optional<Column> perFunctionPoint;
    private final Optional<Column> perStoryPoint;

    /** @param withCounts false where another column gives the size that the counts add up to */
    PointColumns(Sheet sheet, Conversion conversion, boolean withCounts) {
        this.sheet = sheet;
        this.conversion = conversion;
        language =
                sheet.candidates(column -> sheet.key(column).matches("(?:primary)?(?:programming)?language")).stream()
                        .findFirst();
        table = sheet.take("languagetable", "language-table");
        perFunctionPoint = ratio(SizeUnit.FUNCTION_POINTS, "sloc-per-function-point");
        perStoryPoint = ratio(heading -> !heading.has(Term.FUNCTION), "sloc-per-point");
        for (Column column : sheet.open()) {
            Heading heading = sheet.heading(column);
            heading.functionType()
                    .filter(type -> sheet.isChosen(column) || (withCounts && sheet.holdsNumbers(column)))
                    .ifPresent(type -> counts.put(column, type));
        }
        // Inputs and Outputs alone could be anything.
        if (counts.keySet().stream()
                .noneMatch(
                        column -> sheet.isChosen(column) || sheet.key(column).matches(".*(?:ei|eo|ilf|external).*"))) {
            counts.clear();
        }
        counts.forEach((column, type) -> {
            sheet.table().requireClearNumbers(column);
            sheet.take(column, type + "-" + Words.of(complexity(column)), null);
            if (sheet.heading(column).complexity().isEmpty()) {
                sheet.note("Functions of no stated complexity were taken as average.");
            }
        });
    }

    Optional<Column> ratio(SizeUnit unit, String role) {
        return ratio(heading -> heading.has(Term.FUNCTION) && heading.pointUnit() == unit, role);
    }

    private Optional<Column> ratio(Predicate<Heading> fits, String role) {
        Optional<Column> found =
                sheet.candidates(column -> sheet.heading(column).isRatio() && fits.test(sheet.heading(column))).stream()
                        .findFirst();
        found.ifPresent(column -> sheet.take(column, role, null));
        found.ifPresent(sheet.table()::requireClearNumbers);
        return found;
    }

    private Complexity complexity(Column column) {
        return sheet.heading(column).complexity().orElse(Complexity.AVERAGE);
    }

    List<Column> counts() {
        return List.copyOf(counts.keySet());
    }

    Optional<Column> language() {
        return language;
    }

    Optional<Column> perStoryPoint() {
        return perStoryPoint;
    }

    FunctionTally tally(Row row, double total) {
        FunctionTally tally = new FunctionTally();
        tally.add(total);
        counts.forEach((column, type) ->
                tally.add(type, complexity(column), row.number(column).orElse(0)));
        return tally;
    }

    /** A language that is filled in all the way down means nothing where there are no points. */
    @Nullable
    FunctionPoints converted(FunctionTally tally, Row row) {
        return tally.isEmpty()
                ? null
                : converted(tally, row, () -> Words.number(tally.unadjusted()) + " function points");
    }

    /** No points, with the language or ratio that the row would convert any by. */
    FunctionPoints route(Row row, String size) {
        return converted(new FunctionTally(), row, () -> size);
    }

    private FunctionPoints converted(FunctionTally tally, Row row, Supplier<String> size) {
        Double given = conversion.slocPerFunctionPoint();
        Amount ratio = given != null ? Amount.of(given) : amount(row, perFunctionPoint);
        String named = language.flatMap(row::value).orElse("");
        String chosen = ratio == null ? conversion.language().apply(named) : given == null ? named : "";
        if (chosen.isEmpty() && ratio == null) {
            throw new InvalidInputException(
                    "language",
                    "is needed to turn " + size.get() + " into lines; add a"
                            + " Language column, or set the language option, such as Java, or slocPerFunctionPoint");
        }
        return tally.in(chosen.isEmpty() ? null : chosen, languageTable(row), ratio);
    }

    private LanguageTable languageTable(Row row) {
        try {
            return table.flatMap(row::value)
                    .map(name -> Words.constant(LanguageTable.class, name))
                    .orElse(LanguageTable.JONES);
        } catch (InvalidInputException e) {
            throw row.invalid(table.orElseThrow(), String.valueOf(e.getMessage()));
        }
    }

    static @Nullable Amount amount(Row row, Optional<Column> column) {
        return column.filter(found -> !row.isMissing(found))
                .map(found -> Amount.of(row.number(found).orElseThrow()))
                .orElse(null);
    }
}
