package dev.cocomo.model.comparison;

/** Why effort or cost differs between two estimates. */
public enum Cause {
    /** Includes modules added and removed, and what that does to the others through the exponent. */
    SIZE,
    /** One cost driver, or one of the user's own, over all modules. */
    DRIVER,
    SCALE_FACTORS,
    SCHEDULE,
    /** The project's own hours per person-month. */
    HOURS,
    /** A change of stage, with the change of drivers that it brings. */
    STAGE,
    LABOR_RATES,
    MODEL,
    /** The model's correction from similar finished projects, which shifts as the project changes. */
    ANALOGY
}
