package dev.cocomo.formats.table;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides how a file spells numbers and dates. A value such as 1,234 or 01/02/2024 has two readings; the other cells
 * of its column settle which, and failing those the rest of the file.
 */
final class Conventions {
    private final List<Line> lines;
    private final int width;
    private final boolean commaSeparated;
    private final TableOptions options;
    private final Set<String> notes;
    private final Map<Integer, Evidence> numberEvidence = new HashMap<>();
    private final Map<Integer, Evidence> dateEvidence = new HashMap<>();
    private final Map<Integer, Character> marks = new HashMap<>();
    private final Set<Integer> whole = new HashSet<>();
    private final Map<Integer, Boolean> dayFirst = new HashMap<>();
    private final DateSpelling dayFirstDates = new DateSpelling(true);
    private final DateSpelling monthFirstDates = new DateSpelling(false);

    /** Whether any cell fits the first reading only, or the second only, and the first cell that differs by reading. */
    private record Evidence(
            boolean first, boolean second, @Nullable Line doubtful) {
        boolean isDecisive() {
            return first != second;
        }

        Evidence and(Evidence other) {
            return new Evidence(first || other.first, second || other.second, doubtful);
        }
    }

    Conventions(List<Line> lines, int width, boolean commaSeparated, TableOptions options, Set<String> notes) {
        this.lines = lines;
        this.width = width;
        this.commaSeparated = commaSeparated;
        this.options = options;
        this.notes = notes;
    }

    char decimalMark(Column column) {
        String chosen = options.decimalMark();
        return chosen != null ? chosen.charAt(0) : marks.computeIfAbsent(column.index(), unused -> findMark(column));
    }

    void expectWhole(Column column) {
        whole.add(column.index());
    }

    DateSpelling dates(Column column) {
        return isDayFirst(column) ? dayFirstDates : monthFirstDates;
    }

    private boolean isDayFirst(Column column) {
        String chosen = options.dateOrder();
        return chosen != null
                ? chosen.equals("dmy")
                : dayFirst.computeIfAbsent(column.index(), unused -> findOrder(column));
    }

    private char findMark(Column column) {
        Evidence evidence = widened(column, this::numbersIn);
        Line doubtful = evidence.doubtful();
        if (evidence.second() && !evidence.first()) {
            notes.add("Numbers were read with a decimal comma.");
            return ',';
        }
        if (evidence.isDecisive() || doubtful == null) {
            return '.';
        }
        String value = doubtful.cell(column.index());
        if (!commaSeparated && !evidence.second() && isWholeWithCommas(column)) {
            notes.add(Excerpt.of(value) + " (" + Row.place(doubtful, column)
                    + ") is a count, so its comma was read as a thousands separator. Option: decimalMark.");
            return '.';
        }
        if (!commaSeparated || evidence.second()) {
            throw new InvalidInputException(
                    Row.place(doubtful, column),
                    Excerpt.of(value) + " could have a decimal mark or a thousands separator;"
                            + " set the decimalMark option to point or comma");
        }
        if (value.contains(",")) {
            notes.add("The comma in " + Excerpt.of(value) + " (" + Row.place(doubtful, column)
                    + ") was read as a thousands separator. If it is a decimal comma, set the decimalMark option.");
        }
        return '.';
    }

    private boolean isWholeWithCommas(Column column) {
        return whole.contains(column.index())
                && lines.stream().allMatch(line -> line.cell(column.index()).indexOf('.') < 0);
    }

    private boolean findOrder(Column column) {
        Evidence evidence = widened(column, this::datesIn);
        Line doubtful = evidence.doubtful();
        if (doubtful != null && !evidence.isDecisive()) {
            throw new InvalidInputException(
                    Row.place(doubtful, column),
                    Excerpt.of(doubtful.cell(column.index()))
                            + " could have the day or the month first; set the dateOrder option to dmy or mdy");
        }
        if (doubtful != null) {
            notes.add("Dates were read with the " + (evidence.first() ? "day" : "month") + " first.");
        }
        return evidence.first();
    }

    private Evidence widened(Column column, IntFunction<Evidence> evidenceIn) {
        Evidence evidence = evidenceIn.apply(column.index());
        if (evidence.doubtful() == null || evidence.isDecisive()) {
            return evidence;
        }
        return IntStream.range(0, width).mapToObj(evidenceIn).reduce(evidence, Evidence::and);
    }

    private Evidence numbersIn(int index) {
        return numberEvidence.computeIfAbsent(
                index,
                unused -> weigh(
                        index,
                        cell -> cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0,
                        (cell, point) ->
                                NumberSpelling.parse(NumberSpelling.withoutPercentSign(cell), point ? '.' : ',')
                                        .stream()
                                        .boxed()
                                        .findFirst()));
    }

    private Evidence datesIn(int index) {
        return dateEvidence.computeIfAbsent(
                index,
                unused -> weigh(
                        index,
                        DateSpelling::dependsOnOrder,
                        (cell, day) -> (day ? dayFirstDates : monthFirstDates).parse(cell)));
    }

    private <T> Evidence weigh(
            int index, Predicate<String> relevant, BiFunction<String, Boolean, Optional<T>> reading) {
        boolean first = false;
        boolean second = false;
        Line doubtful = null;
        Set<String> seen = new HashSet<>();
        for (Line line : lines) {
            String cell = line.cell(index);
            if (line.isTyped(index) || !relevant.test(cell) || !seen.add(cell)) {
                continue;
            }
            Optional<T> one = reading.apply(cell, true);
            Optional<T> other = reading.apply(cell, false);
            first |= one.isPresent() && other.isEmpty();
            second |= other.isPresent() && one.isEmpty();
            if (doubtful == null && one.isPresent() && other.isPresent() && !one.equals(other)) {
                doubtful = line;
            }
        }
        return new Evidence(first, second, doubtful);
    }
}
