package dev.cocomo.model.estimate;

/**
 * One row of a project's totals.
 *
 * @param effortPm person-months
 * @param scheduleMonths calendar months
 * @param staff the average number of people
 */
public record Totals(
        double effortPm, double scheduleMonths, double cost, double staff, double slocPerPm, double costPerSloc) {

    /** Works out the three ratios. */
    public static Totals of(double sloc, double effortPm, double scheduleMonths, double cost) {
        return new Totals(
                effortPm,
                scheduleMonths,
                cost,
                Ratios.of(effortPm, scheduleMonths),
                Ratios.of(sloc, effortPm),
                Ratios.of(cost, sloc));
    }

    /** The row for a multiple of the effort and a multiple of the schedule. */
    Totals times(double sloc, double effortFactor, double scheduleFactor) {
        return of(sloc, effortPm * effortFactor, scheduleMonths * scheduleFactor, cost * effortFactor);
    }
}
