package dev.cocomo.portfolio.ledger;

/** What demand and the start of maintenance follow. */
public enum Follow {
    /** Each project's estimate, from its start date. */
    PLAN,
    /** Each project's outlook: its actuals, or its tracker's forecast, or else its estimate. */
    FORECAST
}
