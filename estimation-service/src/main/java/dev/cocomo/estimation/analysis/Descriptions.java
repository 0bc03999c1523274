package dev.cocomo.estimation.analysis;

/** What the OpenAPI document says of each analysis, which is the same for posted and stored projects. */
final class Descriptions {
    private static final String LIFECYCLE =
            " `lifecycle` is `waterfall` or `mbase`, by default that of the project's `calendar`.";
    static final String PHASES =
            "Effort, months, staff and cost by phase and activity. `module` names one module in place"
                    + " of the whole project." + LIFECYCLE;
    static final String STAFFING =
            "People and spending for each month, over all phases, with those that come on top of the"
                    + " estimate. These may lie before `startDate` or after `finishDate`, the planned finish."
                    + LIFECYCLE;
    static final String TIMELINE =
            "The planned finish, `finishDate`; a tracked project's forecast finish; and the days of each phase."
                    + LIFECYCLE;
    static final String EXPLANATION = "Every intermediate value, with its formula and inputs.";
    static final String SIMULATION =
            "A seeded Monte Carlo run of up to 1,000,000 trials over the project's low / likely /"
                    + " high inputs and the model's own error: percentiles, curves, the chance of meeting the targets together,"
                    + " and the inputs that matter most. A tracked project's schedule comes from its forecast.";
    static final String PLANNING = "Give one of `people`, `budget`, `effortPm`, `finishDate` and `scheduleMonths`. The"
            + " answer has the schedule, the affordable size or the SCED setting, or says that it is impossible.";

    /** The figures are invented. */
    static final String UNCERTAIN_PROJECT = """
            {"name": "Billing", "startDate": "2027-01-01", "modules": [
              {"name": "Ledger", "laborRate": 9000, "ratings": {"CPLX": {"low": "N", "likely": "H", "high": "VH"}},
               "size": {"newSloc": {"low": 15000, "likely": 20000, "high": 32000}}}]}""";

    static final String SETTINGS = """
            {"trials": 10000, "seed": 1, "budget": 1000000, "finishDate": "2028-06-30"}""";
    static final String QUESTION = """
            {"people": 5}""";

    private Descriptions() {}
}
