package dev.cocomo.formats.table;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row of data. Whatever is wrong with a cell is reported with its row number and column name. */
public final class Row {
    private static final Set<String> MISSING =
            Set.of("?", "-", "--", "\u2013", "\u2014", "na", "n/a", "n.a.", "#n/a", "null", "none", "\\n");

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?|sum");
    private static final int LONGEST_TOTAL = "grand totals:".length();

    private final Line line;
    private final @Nullable String flaw;
    private final Conventions conventions;

    Row(Line line, @Nullable String flaw, Conventions conventions) {
        this.line = line;
        this.flaw = flaw;
        this.conventions = conventions;
    }

    /** Where the row is in its file, counted from 1 as an editor or a spreadsheet shows it. */
    public int rowNumber() {
        return line.number();
    }

    /** How many cells the row has, empty ones included. */
    public int width() {
        return line.cells().size();
    }

    /** The cell without surrounding spaces; empty if the row stops short of it. */
    public String text(Column column) {
        return line.cell(column.index());
    }

    /** The cell with any unit that was written after its figure. */
    public String written(Column column) {
        return writtenUnit(column).isEmpty() ? text(column) : text(column) + " " + writtenUnit(column);
    }

    /** The unit that was written after the cell's figure, as in {@code 4k}; empty if none. */
    public String writtenUnit(Column column) {
        return line.isTyped(column.index()) ? "" : line.unit(column.index());
    }

    /** The words that a workbook's number format shows beside the cell's figure; empty if none. */
    public String shownUnit(Column column) {
        return line.isTyped(column.index()) ? line.unit(column.index()) : "";
    }

    /** True for an empty cell and for marks such as {@code ?}, {@code n/a} and {@code -}. */
    public boolean isMissing(Column column) {
        return marksMissing(text(column));
    }

    /** The cell's text, unless it is missing. */
    public Optional<String> value(Column column) {
        requireAligned();
        return isMissing(column) ? Optional.empty() : Optional.of(text(column));
    }

    /** True if the cell is a number under either decimal mark. Never throws. */
    public boolean isNumber(Column column) {
        return NumberSpelling.isNumber(text(column));
    }

    /** A finite number, or nothing if the cell is missing. Anything else is an error. */
    public OptionalDouble number(Column column) {
        return number(column, text(column));
    }

    /** As {@link #number(Column)}, where {@code 15%} and {@code 15} both give 15. */
    public OptionalDouble percent(Column column) {
        return number(column, NumberSpelling.withoutPercentSign(text(column)));
    }

    /** The day as written, or nothing if the cell is missing. A month alone gives its first day. */
    public Optional<LocalDate> date(Column column) {
        return dateTime(column).map(OffsetDateTime::toLocalDate);
    }

    /** A date and time, taken as UTC if it names no zone, or nothing if the cell is missing. */
    public Optional<OffsetDateTime> dateTime(Column column) {
        return value(column)
                .map(cell -> conventions
                        .dates(column)
                        .parse(cell)
                        .orElseThrow(
                                () -> invalid(column, Excerpt.of(cell) + " is not a date; write it like 2027-01-31")));
    }

    /** An error about one cell of this row, for the caller to throw. */
    public InvalidInputException invalid(Column column, String message) {
        return new InvalidInputException(place(line, column), message);
    }

    private OptionalDouble number(Column column, String cell) {
        if (value(column).isEmpty()) {
            return OptionalDouble.empty();
        }
        char mark = line.isTyped(column.index()) ? '.' : conventions.decimalMark(column);
        OptionalDouble number = NumberSpelling.parse(cell, mark);
        if (number.isEmpty()) {
            String hint = NumberSpelling.isNumber(cell)
                    ? " with a decimal " + (mark == '.' ? "point" : "comma") + "; see the decimalMark option"
                    : "";
            throw invalid(column, Excerpt.of(text(column)) + " is not a number" + hint);
        }
        return number;
    }

    /** A stray separator shifts every later cell into the wrong column, so no value of such a row is trusted. */
    private void requireAligned() {
        if (flaw != null) {
            throw new InvalidInputException("row " + line.number(), flaw);
        }
    }

    static String place(Line line, Column column) {
        return "row " + line.number() + ", column " + column.name();
    }

    static boolean marksMissing(String cell) {
        return cell.isEmpty()
                || (cell.length() <= 4
                        && !Character.isDigit(cell.charAt(0))
                        && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** True for the words that head a row of sums. */
    public static boolean marksTotal(String cell) {
        return cell.length() <= LONGEST_TOTAL && TOTAL.matcher(cell).matches();
    }
}
