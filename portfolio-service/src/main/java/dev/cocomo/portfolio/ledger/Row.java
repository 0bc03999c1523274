package dev.cocomo.portfolio.ledger;

import dev.cocomo.events.MaintenanceState;
import dev.cocomo.events.MaintenanceState.MaintenanceYear;
import dev.cocomo.events.ProjectState.Recalibration;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.outlook.Course;
import dev.cocomo.model.outlook.ProjectFacts;
import dev.cocomo.model.outlook.ProjectOutlook;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.CalendarSpan;
import dev.cocomo.model.project.Pause;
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
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the portfolio knows of one project. Effort, schedule and cost are the most likely ones.
 *
 * @param recalibration the running total of what changes of model have done to the estimate
 * @param maintenance the years after development; empty without a plan
 * @param maintenanceRevision 0 without a plan
 * @param supposed present only within a scenario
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
        long maintenanceRevision,
        @Nullable Actuals actuals,
        List<Pause> pauses,
        @Nullable Supposed supposed) {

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

    /** The estimate. Snapshots of release 0.1.0 have no {@code scheduleRange}. */
    public record Figures(
            double sloc,
            double effortPm,
            double scheduleMonths,
            double cost,
            double totalRisk,
            @Nullable ScheduleRange scheduleRange) {}

    /** The estimate's interval. */
    public record ScheduleRange(double lowMonths, double highMonths) {}

    /** What a scenario does, from today, to a project that has begun. */
    public record Supposed(boolean dropped, int pauseMonths) {}

    public Row {
        maintenance = List.copyOf(maintenance);
        pauses = List.copyOf(pauses);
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

    /** A row without actuals is from a snapshot of format 1, which counted a cancelled project like a finished one. */
    public ProjectFacts facts() {
        Status status = actuals == null && isCancelled() ? Status.FINISHED : labels.status();
        return new ProjectFacts(status, timeline(), effortPm(), cost(), actuals, progress, pauses);
    }

    /** The outlook: spent and still to come. */
    public double forecastEffortPm() {
        return facts().effortPm();
    }

    public double forecastCost() {
        return facts().cost();
    }

    public boolean isCancelled() {
        return labels.status() == Status.CANCELLED;
    }

    /** Whether a scenario has dropped it, so that only its past counts. */
    public boolean isDropped() {
        return supposed != null && supposed.dropped();
    }

    public ProjectOutlook outlook(LocalDate today) {
        ProjectOutlook outlook = facts().outlook(today);
        if (supposed == null || facts().hasEnded()) {
            return outlook;
        }
        return supposed.dropped() ? outlook.stopped() : outlook.paused(supposed.pauseMonths());
    }

    /** When its development is done. Absent without a start date; a cancelled project has only what it spent. */
    public @Nullable Course course(Follow follow, LocalDate today) {
        if (isCancelled()) {
            return follow == Follow.PLAN || actuals == null ? null : facts().course(today);
        }
        Course course = follow == Follow.PLAN ? facts().plannedCourse(today) : facts().course(today);
        if (course == null || supposed == null) {
            return course;
        }
        if (supposed.dropped()) {
            return facts().hasEnded() && follow == Follow.FORECAST ? course : course.stopped(today);
        }
        return course.paused(today, supposed.pauseMonths());
    }

    /** Paused from today if it has begun, and otherwise started later. It must have a start date. */
    public Row delayed(int months, Follow follow, LocalDate today) {
        ProjectFacts facts = facts();
        if (facts.hasBegun(today)) {
            return with(startDate, progress, new Supposed(false, months));
        }
        LocalDate start = Objects.requireNonNull(follow == Follow.PLAN ? startDate : facts.startDate(today));
        LocalDate finish = progress == null ? null : progress.forecastFinishDate();
        return with(
                start.plusMonths(months),
                progress == null || finish == null ? progress : progress.finishingOn(finish.plusMonths(months)),
                null);
    }

    /** What remains of it if it is dropped today: nothing, unless it has begun. */
    public Optional<Row> dropped(LocalDate today) {
        return facts().hasBegun(today)
                ? Optional.of(with(startDate, progress, new Supposed(true, 0)))
                : Optional.empty();
    }

    private Row with(@Nullable LocalDate start, @Nullable Progress tracked, @Nullable Supposed change) {
        return new Row(
                id,
                revision,
                labels,
                start,
                calendar,
                figures,
                uncertainty,
                recalibration,
                tracked,
                maintenance,
                maintenanceRevision,
                actuals,
                pauses,
                change);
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
                planRevision,
                actuals,
                pauses,
                supposed);
    }

    private double overYears(ToDoubleFunction<MaintenanceYear> figure) {
        double sum = 0;
        for (MaintenanceYear year : maintenance) {
            sum += figure.applyAsDouble(year);
        }
        return sum;
    }
}
