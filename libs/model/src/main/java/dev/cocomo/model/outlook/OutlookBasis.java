package dev.cocomo.model.outlook;

/** What a project's outlook rests on. */
public enum OutlookBasis {
    /** Finished or cancelled, at its recorded effort. */
    ACTUALS,
    /** At its tracker's forecast, or else its estimate, and all of it spent. */
    FINISHED_WITHOUT_ACTUALS,
    /** Cancelled or without a size, at what its tracker shows was spent. */
    TRACKED_SPEND,
    /** At nothing. */
    CANCELLED_WITHOUT_RECORD,
    /** At its tracker's forecast. */
    FORECAST,
    /** Under way but not tracked: at its estimate, and assumed to have spent what was planned until today. */
    PLAN_TO_DATE,
    /** At its estimate, with nothing known to be spent. */
    ESTIMATE
}
