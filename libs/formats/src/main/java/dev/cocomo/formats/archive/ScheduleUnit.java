package dev.cocomo.formats.archive;

import dev.cocomo.formats.sheet.Heading;
import java.util.Optional;
import java.util.stream.Stream;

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

    /** The unit that a heading names, if any. */
    static Optional<ScheduleUnit> of(Heading heading) {
        return heading.period()
                .flatMap(period -> Stream.of(values())
                        .filter(unit -> unit.name().startsWith(period.name()))
                        .findFirst());
    }

    double months(double amount) {
        return amount * months;
    }
}
