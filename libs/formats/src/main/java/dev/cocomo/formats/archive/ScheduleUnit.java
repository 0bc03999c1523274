package dev.cocomo.formats.archive;

/** What a schedule column counts, in calendar time. */
public enum ScheduleUnit {
    MONTHS(1),
    WEEKS(7 * 12 / 365.25),
    DAYS(12 / 365.25),
    YEARS(12);

    private final double months;

    ScheduleUnit(double months) {
        this.months = months;
    }

    double months(double amount) {
        return amount * months;
    }
}
