package dev.cocomo.portfolio.page;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.phase.CalendarMonths;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The months that the timeline shares with the demand curve. Its style sheet takes places in months from the first. */
public record TimeAxis(YearMonth first, int months, LocalDate today) {
    private static final int MOST_TICKS = 6;

    public record Tick(int place, String label) {}

    public String style() {
        return String.format(Locale.ROOT, "--months:%d;--today:%.2f", months, CalendarMonths.since(first, today));
    }

    /** Half-years or whole years, but none so near the end that its label would be cut off. */
    public List<Tick> ticks() {
        int step = months <= MOST_TICKS * 6 ? 6 : 12 * (int) Math.ceil(months / 12.0 / MOST_TICKS);
        return IntStream.range(0, months - step / 2)
                .filter(place -> (first.getYear() * 12 + first.getMonthValue() - 1 + place) % step == 0)
                .mapToObj(place -> new Tick(place, Formats.month(first.plusMonths(place))))
                .toList();
    }

    /** From the beginning of one day to the end of another. */
    String span(LocalDate from, LocalDate to) {
        return String.format(
                Locale.ROOT,
                "--from:%.2f;--to:%.2f",
                CalendarMonths.since(first, from),
                CalendarMonths.since(first, to.plusDays(1)));
    }
}
