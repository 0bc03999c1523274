package dev.cocomo.formats.archive;

import dev.cocomo.formats.sheet.Heading;
import dev.cocomo.formats.sheet.Term;
import java.util.Optional;

/** What an effort column counts. A day is 8 hours and a week 40. */
public enum EffortUnit {
    PERSON_MONTHS,
    HOURS,
    THOUSAND_HOURS,
    PERSON_DAYS,
    PERSON_WEEKS,
    PERSON_YEARS;

    /** The unit that a heading names, if any. */
    static Optional<EffortUnit> of(Heading heading) {
        Optional<EffortUnit> unit = heading.period().map(period -> switch (period) {
            case HOUR -> HOURS;
            case DAY -> PERSON_DAYS;
            case WEEK -> PERSON_WEEKS;
            case YEAR -> PERSON_YEARS;
            default -> PERSON_MONTHS;
        });
        // Nobody spends thousands of months.
        return heading.has(Term.THOUSAND)
                ? Optional.of(THOUSAND_HOURS).filter(any -> unit.orElse(HOURS) == HOURS)
                : unit;
    }

    double personMonths(double amount, double hoursPerPersonMonth) {
        return switch (this) {
            case PERSON_MONTHS -> amount;
            case HOURS -> amount / hoursPerPersonMonth;
            case THOUSAND_HOURS -> amount * 1000 / hoursPerPersonMonth;
            case PERSON_DAYS -> amount * 8 / hoursPerPersonMonth;
            case PERSON_WEEKS -> amount * 40 / hoursPerPersonMonth;
            case PERSON_YEARS -> amount * 12;
        };
    }

    boolean dependsOnHours() {
        return this != PERSON_MONTHS && this != PERSON_YEARS;
    }
}
