package dev.cocomo.portfolio.demand;

import dev.cocomo.portfolio.settings.Rates;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * People and spending over time. The months, the undated and the cancelled add up to the portfolio's totals.
 *
 * @param months every month from the first with work to the last
 * @param undated the projects that have no start date, and so no months
 * @param cancelled the cancelled projects that are in no month
 */
public record Demand(
        List<DemandMonth> months,
        List<FiscalYear> fiscalYears,
        List<YearMonth> monthsOverCapacity,
        Unscheduled undated,
        Unscheduled cancelled,
        Rates.@Nullable Conversion conversion) {

    /** By more than a millionth of a person-month, so that an exact fit is not over by its rounding. */
    public static boolean exceeds(double effortPm, double availablePm) {
        return effortPm > availablePm + 1e-6;
    }

    public FiscalYears byYear() {
        return new FiscalYears(fiscalYears, undated, cancelled, conversion);
    }

    /** The demand without its months. */
    public record FiscalYears(
            List<FiscalYear> fiscalYears,
            Unscheduled undated,
            Unscheduled cancelled,
            Rates.@Nullable Conversion conversion) {}

    /** Staff are full-time people averaged over the month, and so equal its person-months. */
    public record DemandMonth(
            YearMonth month,
            double staff,
            double developmentStaff,
            double maintenanceStaff,
            @Nullable Double capacityStaff,
            Map<String, Double> costByCurrency,
            Map<String, Double> maintenanceCostByCurrency,
            @Nullable Double convertedCost) {

        public boolean isOverCapacity() {
            return capacityStaff != null && exceeds(staff, capacityStaff);
        }
    }

    /**
     * Effort and cost include maintenance.
     *
     * @param fiscalYear the calendar year in which it ends
     */
    public record FiscalYear(
            int fiscalYear,
            YearMonth firstMonth,
            YearMonth lastMonth,
            double effortPm,
            double maintenanceEffortPm,
            double peakStaff,
            Map<String, Double> costByCurrency,
            Map<String, Double> maintenanceCostByCurrency,
            @Nullable Double convertedCost,
            @Nullable Double convertedMaintenanceCost) {}

    /** Effort and cost include maintenance. */
    public record Unscheduled(int projectCount, double effortPm, Map<String, Double> costByCurrency) {}
}
