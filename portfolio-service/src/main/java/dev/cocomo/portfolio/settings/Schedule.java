package dev.cocomo.portfolio.settings;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;

/** How often a snapshot is taken unasked. Days are those of UTC, and weeks begin on Monday. */
public enum Schedule {
    NEVER,
    DAILY,
    WEEKLY,
    MONTHLY,
    QUARTERLY;

    /** The first day of the period that a day is in. Quarters are those of the fiscal year. */
    public Optional<LocalDate> periodOf(LocalDate day, int fiscalYearStartMonth) {
        return switch (this) {
            case NEVER -> Optional.empty();
            case DAILY -> Optional.of(day);
            case WEEKLY -> Optional.of(day.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)));
            case MONTHLY -> Optional.of(day.withDayOfMonth(1));
            case QUARTERLY ->
                Optional.of(day.withDayOfMonth(1)
                        .minusMonths(Math.floorMod(day.getMonthValue() - fiscalYearStartMonth, 3)));
        };
    }
}
