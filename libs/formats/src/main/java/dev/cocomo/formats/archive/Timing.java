package dev.cocomo.formats.archive;

import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.sheet.Term;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns that say when a project ran and how long it took. All are optional. */
final class Timing {

    /** A typical duration above this is not in months. */
    private static final double MOST_MONTHS = 120;

    private static final Pattern YEAR = Pattern.compile("\\d{2}|\\d{4}");
    private static final int FIRST_TWO_DIGIT_YEAR = 1950;

    private final Sheet sheet;
    private final Optional<Column> schedule;
    private final ScheduleUnit unit;
    private final Optional<Column> finish;
    private final Optional<Column> start;

    Timing(ColumnRoles roles, ArchiveOptions options) {
        sheet = roles.sheet();
        schedule = ColumnRoles.isNone(options.scheduleColumn()) ? Optional.empty() : findSchedule();
        schedule.ifPresent(column -> sheet.take(column, "schedule", null));
        schedule.ifPresent(sheet.table()::requireClearNumbers);
        unit = Optional.ofNullable(options.scheduleUnit())
                .or(() -> schedule.map(this::unitOf))
                .orElse(ScheduleUnit.MONTHS);
        schedule.ifPresent(column -> sheet.take(column, "schedule", Words.of(unit)));
        finish = ColumnRoles.isNone(options.dateColumn())
                ? Optional.empty()
                : roles.find(Headings.FINISH, this::holdsDates);
        finish.ifPresent(sheet.table()::requireClearDates);
        finish.ifPresent(column -> sheet.take(column, "finish date", null));
        start = roles.find(Headings.START, this::holdsDates);
        start.ifPresent(column -> sheet.take(column, "start date", null));
    }

    /** A planned duration is no actual one, and a column headed Month is a date. */
    private Optional<Column> findSchedule() {
        return sheet.candidates(column -> sheet.heading(column).isSchedule()).stream()
                .filter(column -> sheet.isChosen(column) || sheet.holdsNumbers(column))
                .filter(column -> sheet.heading(column).certainty() >= 0)
                .filter(column ->
                        sheet.heading(column).has(Term.SCHEDULE) || column.key().endsWith("months"))
                .min(Comparator.comparing(
                                (Column column) -> -sheet.heading(column).certainty())
                        .thenComparing(column -> !sheet.heading(column).has(Term.SCHEDULE)));
    }

    private ScheduleUnit unitOf(Column column) {
        return ScheduleUnit.of(sheet.heading(column)).orElseGet(() -> {
            if (sheet.mostly(column, row -> isLong(row, column))) {
                throw new InvalidInputException(
                        "scheduleUnit",
                        Excerpt.of(column.name()) + " is too large to be in months; set this option to days or weeks,"
                                + " or scheduleColumn to none");
            }
            sheet.note(Excerpt.of(column.name()) + " names no unit and was read as months. Option: scheduleUnit.");
            return ScheduleUnit.MONTHS;
        });
    }

    private static boolean isLong(Row row, Column column) {
        try {
            return row.number(column).orElse(0) > MOST_MONTHS;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** Keeps a column such as "Completed", holding yes and no, from being taken for a date. */
    private boolean holdsDates(Column column) {
        sheet.table().requireClearDates(column);
        return sheet.mostly(column, row -> {
            try {
                return isYear(row, column) || row.date(column).isPresent();
            } catch (InvalidInputException e) {
                return false;
            }
        });
    }

    private static boolean isYear(Row row, Column column) {
        String text = row.text(column);
        return YEAR.matcher(text).matches()
                && (text.length() == 4 || column.key().contains("year"));
    }

    @Nullable
    Double scheduleMonths(Row row) {
        OptionalDouble figure = schedule.map(row::number).orElse(OptionalDouble.empty());
        if (figure.isEmpty()) {
            return schedule.isEmpty() ? betweenDates(row) : null;
        }
        if (figure.getAsDouble() == 0) {
            sheet.note("A schedule of 0 was read as unknown.");
            return null;
        }
        return unit.months(figure.getAsDouble());
    }

    private @Nullable Double betweenDates(Row row) {
        LocalDate first = startDate(row);
        LocalDate last = finishDate(row);
        if (first == null
                || last == null
                || !last.isAfter(first)
                || isYear(row, finish.orElseThrow())
                || isYear(row, start.orElseThrow())) {
            return null;
        }
        sheet.note("The schedule was taken as the time from the start date to the finish date.");
        return ScheduleUnit.DAYS.months((double) ChronoUnit.DAYS.between(first, last));
    }

    @Nullable
    LocalDate finishDate(Row row) {
        return finish.flatMap(column -> isYear(row, column) ? Optional.of(endOfYear(row, column)) : row.date(column))
                .orElse(null);
    }

    @Nullable
    LocalDate startDate(Row row) {
        return start.flatMap(column ->
                        isYear(row, column) ? Optional.of(LocalDate.of(year(row, column), 1, 1)) : row.date(column))
                .orElse(null);
    }

    private LocalDate endOfYear(Row row, Column column) {
        sheet.note("A year alone was read as 31 December of that year.");
        return LocalDate.of(year(row, column), 12, 31);
    }

    private int year(Row row, Column column) {
        int year = Integer.parseInt(row.text(column));
        if (row.text(column).length() == 4) {
            return year;
        }
        sheet.note("Two-digit years were read as 1950 to 2049.");
        return FIRST_TWO_DIGIT_YEAR + Math.floorMod(year - FIRST_TWO_DIGIT_YEAR, 100);
    }
}
