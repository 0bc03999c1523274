package dev.cocomo.formats.archive;

/** What an effort column counts. A day is 8 hours and a week 40. */
public enum EffortUnit {
    PERSON_MONTHS,
    HOURS,
    PERSON_DAYS,
    PERSON_WEEKS,
    PERSON_YEARS;

    double personMonths(double amount, double hoursPerPersonMonth) {
        return switch (this) {
            case PERSON_MONTHS -> amount;
            case HOURS -> amount / hoursPerPersonMonth;
            case PERSON_DAYS -> amount * 8 / hoursPerPersonMonth;
            case PERSON_WEEKS -> amount * 40 / hoursPerPersonMonth;
            case PERSON_YEARS -> amount * 12;
        };
    }

    boolean dependsOnHours() {
        return this != PERSON_MONTHS && this != PERSON_YEARS;
    }
}
