package dev.cocomo.model.phase;

import dev.cocomo.model.input.InvalidInputException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Converts between dates and the model's fractional months. A day is its share of its own month. */
public final class CalendarMonths {
    /** Schedules are laid out on the calendar for at most a hundred years. */
    public static final int MOST = 1200;

    private CalendarMonths() {}

    /** The months from the start of one day to the end of another: 12 from 1 January to 31 December. */
    public static double between(LocalDate first, LocalDate last) {
        LocalDate after = last.plusDays(1);
        return YearMonth.from(first).until(YearMonth.from(after), ChronoUnit.MONTHS) + elapsed(after) - elapsed(first);
    }

    /** The months from the beginning of a month to the beginning of a day; negative for an earlier day. */
    public static double since(YearMonth month, LocalDate day) {
        return (day.getYear() - month.getYear()) * 12 + day.getMonthValue() - month.getMonthValue() + elapsed(day);
    }

    /** The months that a {@code finishDate} allows a project; throws if the project has no start before it. */
    public static double allowed(@Nullable LocalDate startDate, LocalDate finishDate) {
        if (startDate == null) {
            throw new InvalidInputException(
                    "finishDate", "needs the project's startDate; set that, or give scheduleMonths instead");
        }
        if (finishDate.isBefore(startDate)) {
            throw new InvalidInputException("finishDate", "must not be before the project's startDate, " + startDate);
        }
        return between(startDate, finishDate);
    }

    /** The last day of work that begins on a day and takes so many months. */
    public static LocalDate finish(LocalDate first, double months) {
        LocalDate last = dayEnding(first, months);
        return last.isBefore(first) ? first : last;
    }

    /** The day in which falls the moment so many months after, or before, the beginning of another. */
    static LocalDate dayEnding(LocalDate first, double months) {
        double end = elapsed(first) + Math.max(-MOST, Math.min(months, MOST));
        YearMonth month = YearMonth.from(first).plusMonths((long) Math.floor(end));
        double days = Math.ceil((end - Math.floor(end)) * month.lengthOfMonth() - 1e-9);
        return month.atDay(1).plusDays((long) days - 1);
    }

    /** How much of its month has passed when a day begins. */
    static double elapsed(LocalDate day) {
        return (day.getDayOfMonth() - 1.0) / day.lengthOfMonth();
    }
}
