package dev.cocomo.portfolio.totals;

import dev.cocomo.model.outlook.OutlookBasis;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress.Health;
import dev.cocomo.portfolio.settings.Rates;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The totals of some projects. Effort and cost are of development unless named otherwise.
 *
 * @param ownershipCostByCurrency development and maintenance together
 * @param forecastEffortPm the outlook: each project's actuals, or its tracker's forecast, or else its estimate
 * @param unpricedCount projects that take effort but cost nothing, for want of a labour rate
 * @param countByHealth the tracked projects that have a status
 * @param conversion present when a reporting currency is set
 * @param converted present when no rate is missing either
 * @param outlook absent from the snapshots of release 0.1.0
 */
@Schema(name = "PortfolioSummary")
public record Summary(
        int projectCount,
        double sloc,
        double effortPm,
        Map<String, Double> costByCurrency,
        double totalRisk,
        double maintenanceEffortPm,
        Map<String, Double> maintenanceCostByCurrency,
        Map<String, Double> ownershipCostByCurrency,
        double forecastEffortPm,
        Map<String, Double> forecastCostByCurrency,
        int maintainedCount,
        int undatedCount,
        int unpricedCount,
        Map<Status, Integer> countByStatus,
        Map<Health, Integer> countByHealth,
        Range range,
        Rates.@Nullable Conversion conversion,
        @Nullable Converted converted,
        @Nullable OutlookTotals outlook) {

    /** For a summary that was worked out from rows, and not read from a snapshot. */
    public OutlookTotals requireOutlook() {
        return Objects.requireNonNull(outlook, "outlook");
    }

    /** The forecast figures, divided at the beginning of a day. */
    public record OutlookTotals(
            LocalDate asOf,
            double spentEffortPm,
            double toComeEffortPm,
            Map<String, Double> spentCostByCurrency,
            Map<String, Double> toComeCostByCurrency,
            @Nullable Double convertedSpentCost,
            @Nullable Double convertedToComeCost,
            Map<OutlookBasis, Integer> countByBasis) {}

    /** What is spent plus what the rest may come to, if any two projects' errors have this correlation. */
    @Schema(name = "PortfolioRange")
    public record Range(double correlation, Percentiles effortPm, Map<String, Percentiles> costByCurrency) {}

    /** The costs in the reporting currency. */
    public record Converted(
            double cost, double maintenanceCost, double ownershipCost, double forecastCost, Percentiles costRange) {}
}
