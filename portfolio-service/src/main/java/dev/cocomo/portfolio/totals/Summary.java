package dev.cocomo.portfolio.totals;

import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress.Health;
import dev.cocomo.portfolio.settings.Rates;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The totals of some projects. Effort and cost are of development unless named otherwise.
 *
 * @param ownershipCostByCurrency development and maintenance together
 * @param forecastEffortPm each project's forecast from its tracker, or its estimate if it has none
 * @param unpricedCount projects that take effort but cost nothing, for want of a labour rate
 * @param countByHealth the tracked projects that have a status
 * @param conversion present when a reporting currency is set
 * @param converted present when no rate is missing either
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
        @Nullable Converted converted) {

    /** How far development may turn out from the estimates, if any two projects' errors have this correlation. */
    @Schema(name = "PortfolioRange")
    public record Range(double correlation, Percentiles effortPm, Map<String, Percentiles> costByCurrency) {}

    /** The costs in the reporting currency. */
    public record Converted(
            double cost, double maintenanceCost, double ownershipCost, double forecastCost, Percentiles costRange) {}
}
