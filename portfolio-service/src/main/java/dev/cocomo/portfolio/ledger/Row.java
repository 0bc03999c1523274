package dev.cocomo.portfolio.ledger;

import dev.cocomo.events.MaintenanceState;
import dev.cocomo.events.MaintenanceState.MaintenanceYear;
import dev.cocomo.events.ProjectState.Recalibration;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.CalendarSpan;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.simulation.Uncertainty;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.model.tracking.Progress.Health;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the portfolio knows of one project. Effort, schedule and cost are the most likely ones.
 *
 * @param recalibration the running total of what changes of model have done to the estimate
 * @param maintenance the years after development; empty without a plan
 * @param maintenanceRevision 0 without a plan
 */
public record Row(
        String id,
        long revision,
        Labels labels,
        @Nullable LocalDate startDate,
        @WhenOmitted("estimated-phases") CalendarSpan calendar,
        Figures figures,
        Uncertainty uncertainty,
        Recalibration recalibration,
        @Nullable Progress progress,
        List<MaintenanceYear> maintenance,
        long maintenanceRevision) {

    /** What a project is called and filed under. */
    public record Labels(
            String name, ModelId model, Stage stage, Status status, String currency, Map<String, String> tags) {
        /** Projects have most of their words in common, so one copy of each is kept. */
        public Labels {
            model = new ModelId(model.id().intern(), model.version());
            currency = currency.intern();
            Map<String, String> shared = new HashMap<>();
            tags.forEach((tag, value) -> shared.put(tag.intern(), value.intern()));
            tags = Map.copyOf(shared);
        }
    }

    /** The estimate. */
    public record Figures(double sloc, double effortPm, double scheduleMonths, double cost, double totalRisk) {}

    public Row {
        maintenance = List.copyOf(maintenance);
    }

    public String currency() {
        return labels.currency();
    }

    public double effortPm() {
        return figures.effortPm();
    }

    public double cost() {
        return figures.cost();
    }

    public @Nullable Health health() {
        return progress == null ? null : progress.status();
    }

    public Timeline timeline() {
        return new Timeline(startDate, calendar, figures.sloc(), figures.scheduleMonths());
    }

    /** The planned finish. */
    public @Nullable LocalDate finishDate() {
        return timeline().finishDate();
    }

    public double maintenanceEffortPm() {
        return overYears(MaintenanceYear::effortPm);
    }

    public double maintenanceCost() {
        return overYears(MaintenanceYear::cost);
    }

    /** Development and maintenance together. */
    public double ownershipCost() {
        return cost() + maintenanceCost();
    }

    /** The tracker's forecast, or else the estimate. */
    public double forecastEffortPm() {
        return Objects.requireNonNullElse(progress == null ? null : progress.forecastEffortPm(), effortPm());
    }

    /** The tracker's forecast, or else the estimate. */
    public double forecastCost() {
        return Objects.requireNonNullElse(progress == null ? null : progress.forecastCost(), cost());
    }

    public Row startingOn(LocalDate day) {
        return new Row(
                id,
                revision,
                labels,
                day,
                calendar,
                figures,
                uncertainty,
                recalibration,
                progress,
                maintenance,
                maintenanceRevision);
    }

    /** Maintenance in another currency was projected from an earlier revision, and its successor is on the way. */
    public Row with(@Nullable MaintenanceState plan) {
        boolean applies = plan != null && !plan.deleted() && plan.currency().equals(currency());
        return plan != null && applies ? with(plan.years(), plan.revision()) : with(List.of(), 0);
    }

    private Row with(List<MaintenanceYear> years, long planRevision) {
        return new Row(
                id,
                revision,
                labels,
                startDate,
                calendar,
                figures,
                uncertainty,
                recalibration,
                progress,
                years,
                planRevision);
    }

    private double overYears(ToDoubleFunction<MaintenanceYear> figure) {
        double sum = 0;
        for (MaintenanceYear year : maintenance) {
            sum += figure.applyAsDouble(year);
        }
        return sum;
    }
}
