package dev.cocomo.formats.project;

import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.sheet.SizeColumns;
import dev.cocomo.formats.sheet.SizeUnit;
import dev.cocomo.formats.sheet.Term;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.util.List;
import java.util.stream.Collectors;

/** Settles the unit of a table's sizes where their heading leaves it open. */
final class ModuleSizes {
    /** COCOMO II is not meant for less. */
    private static final double SMALLEST_PROJECT = 2_000;
    /** A module of more function points than this is hardly heard of. */
    private static final double MOST_POINTS = 5_000;

    private ModuleSizes() {}

    /** Lines, unless the figures suit another unit as well. Then the owner is asked. */
    static SizeUnit unit(Sheet sheet, SizeColumns sizes, List<Row> all) {
        if (sizes.statedUnit().isPresent()) {
            return sizes.statedUnit().orElseThrow();
        }
        Column column = sizes.main().orElseThrow();
        List<Row> rows = all.stream()
                .filter(row -> !sizes.statesUnit(row) && !row.isMissing(column))
                .toList();
        if (rows.isEmpty()) {
            return SizeUnit.SLOC;
        }
        boolean mayBePoints = sizes.possibleUnits().contains(SizeUnit.FUNCTION_POINTS);
        boolean named = sheet.heading(column).has(Term.LINES);
        double total =
                rows.stream().mapToDouble(row -> Sheet.figure(row, column)).sum();
        boolean fractional = rows.stream().anyMatch(row -> Sheet.figure(row, column) % 1 != 0);
        boolean small = total > 0 && total < SMALLEST_PROJECT && (fractional || !named);
        if (small || (mayBePoints && sizes.language().isPresent() && sheet.median(column) < MOST_POINTS)) {
            throw new InvalidInputException(
                    "columns",
                    "the unit of " + Excerpt.of(column.name())
                            + " cannot be told from its figures. Set the columns option to "
                            + sizes.possibleUnits().stream()
                                    .map(unit -> sheet.choice(column, "size:" + Words.of(unit)) + " ("
                                            + outcome(sizes, all, unit, total) + ")")
                                    .collect(Collectors.joining(" or ")));
        }
        if (!named) {
            sheet.note(Excerpt.of(column.name()) + " names no unit and was read as lines. Option: columns.");
        }
        return SizeUnit.SLOC;
    }

    private static String outcome(SizeColumns sizes, List<Row> rows, SizeUnit unit, double total) {
        try {
            return SizeColumns.shown(rows.stream()
                    .filter(sizes::hasSize)
                    .mapToDouble(row -> SizeColumns.lines(sizes.size(List.of(row), unit)))
                    .sum());
        } catch (InvalidInputException e) {
            return Words.number(total) + " " + Words.of(unit);
        }
    }
}
