package dev.cocomo.portfolio.listing;

import dev.cocomo.model.outlook.Concern;
import dev.cocomo.model.outlook.ProjectOutlook;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.simulation.Uncertainty;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.portfolio.ledger.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One project as the portfolio shows it. Effort and cost are of development unless named otherwise.
 *
 * @param ownershipCost development and maintenance together
 * @param forecastEffortPm its actuals, or its tracker's forecast, or else its estimate
 * @param outlook the forecast figures, as spent and still to come
 * @param concerns why it needs attention, the gravest first
 */
public record ProjectRow(
        String id,
        long revision,
        String name,
        ModelId model,
        Stage stage,
        Status status,
        Map<String, String> tags,
        String currency,
        @Nullable LocalDate startDate,
        @Nullable LocalDate finishDate,
        double sloc,
        double effortPm,
        double scheduleMonths,
        double cost,
        double totalRisk,
        int maintenanceYears,
        double maintenanceEffortPm,
        double maintenanceCost,
        double ownershipCost,
        double forecastEffortPm,
        double forecastCost,
        Uncertainty uncertainty,
        @Nullable Progress progress,
        ProjectOutlook outlook,
        List<Concern> concerns) {

    public static ProjectRow of(Row row, LocalDate today) {
        Row.Labels labels = row.labels();
        ProjectOutlook outlook = row.outlook(today);
        return new ProjectRow(
                row.id(),
                row.revision(),
                labels.name(),
                labels.model(),
                labels.stage(),
                row.isDropped() && !row.facts().hasEnded() ? Status.CANCELLED : labels.status(),
                new TreeMap<>(labels.tags()),
                row.currency(),
                row.startDate(),
                row.finishDate(),
                row.figures().sloc(),
                row.effortPm(),
                row.figures().scheduleMonths(),
                row.cost(),
                row.figures().totalRisk(),
                row.maintenance().size(),
                row.maintenanceEffortPm(),
                row.maintenanceCost(),
                row.ownershipCost(),
                row.isDropped() ? outlook.spentEffortPm() : row.forecastEffortPm(),
                row.isDropped() ? outlook.spentCost() : row.forecastCost(),
                row.uncertainty(),
                row.progress(),
                outlook,
                Concern.about(row.facts(), today));
    }
}
