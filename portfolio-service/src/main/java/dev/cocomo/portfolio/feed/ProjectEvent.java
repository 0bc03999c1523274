package dev.cocomo.portfolio.feed;

import dev.cocomo.events.Edits;
import dev.cocomo.events.MaintenanceState;
import dev.cocomo.events.MaintenanceState.MaintenanceYear;
import dev.cocomo.events.ProjectState.Recalibration;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.CalendarSpan;
import dev.cocomo.model.project.Pause;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.simulation.Uncertainty;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.ledger.Row.Figures;
import dev.cocomo.portfolio.ledger.Row.Labels;
import dev.cocomo.portfolio.ledger.Row.ScheduleRange;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link ProjectState} that a row needs. The modules, which are most of it, are passed over. */
public record ProjectEvent(
        String id,
        long revision,
        boolean deleted,
        @Nullable Described project,
        @Nullable Estimated estimate,
        Tracked tracking,
        Recalibration recalibration,
        @Nullable Edits edits) {
    /** Far beyond any real figure, and small enough that sums of squares stay finite. */
    private static final double LARGEST = 1e100;

    /** A standard deviation of a factor of 150. Anything wider says nothing more, and its moments would overflow. */
    private static final double WIDEST_ERROR = 5;

    private static final Actuals NO_ACTUALS = new Actuals(null, null, null);

    public record Described(
            String name,
            @WhenOmitted("planned") Status status,
            @Nullable LocalDate startDate,
            @WhenOmitted("estimated-phases") CalendarSpan calendar,
            Map<String, String> tags,
            @Nullable Actuals actuals,
            List<Pause> pauses) {}

    public record Estimated(
            ModelId model,
            Stage stage,
            String currency,
            double sloc,
            double totalRisk,
            Amounts mostLikely,
            @Nullable Interval interval) {

        @Nullable
        ScheduleRange scheduleRange() {
            return interval == null
                    ? null
                    : new ScheduleRange(
                            interval.low().scheduleMonths(), interval.high().scheduleMonths());
        }

        Uncertainty uncertainty() {
            double likely = mostLikely.effortPm();
            return interval == null || likely == 0
                    ? Uncertainty.assumed(stage)
                    : Uncertainty.learned(
                                    interval.low().effortPm() / likely,
                                    interval.high().effortPm() / likely,
                                    interval.confidence())
                            .noWiderThan(WIDEST_ERROR);
        }
    }

    public record Amounts(double effortPm, double scheduleMonths, double cost) {}

    public record Interval(double confidence, Amounts low, Amounts high) {}

    public record Tracked(@Nullable Progress progress) {}

    /** The row without its maintenance, or null for a deletion. */
    @Nullable
    Row toRow() {
        if (deleted) {
            return null;
        }
        if (project == null || estimate == null) {
            throw new InvalidInputException(project == null ? "project" : "estimate", "is required");
        }
        Amounts likely = estimate.mostLikely();
        Row row = new Row(
                id,
                revision,
                new Labels(
                        project.name(),
                        estimate.model(),
                        estimate.stage(),
                        project.status(),
                        estimate.currency(),
                        project.tags()),
                project.startDate(),
                project.calendar(),
                new Figures(
                        estimate.sloc(),
                        likely.effortPm(),
                        likely.scheduleMonths(),
                        likely.cost(),
                        estimate.totalRisk(),
                        estimate.scheduleRange()),
                estimate.uncertainty(),
                recalibration,
                tracking.progress(),
                List.of(),
                0,
                Objects.requireNonNullElse(project.actuals(), NO_ACTUALS),
                project.pauses(),
                null);
        new Checks()
                .date("project.startDate", project.startDate())
                .between("estimate.mostLikely.effortPm", likely.effortPm(), 0, LARGEST)
                .between("estimate.mostLikely.scheduleMonths", likely.scheduleMonths(), 0, LARGEST)
                .between("estimate.mostLikely.cost", likely.cost(), 0, LARGEST)
                .between("tracking.progress.forecastEffortPm", row.forecastEffortPm(), 0, LARGEST)
                .between("forecastCost", row.forecastCost(), 0, LARGEST)
                .between(
                        "estimate.interval",
                        row.uncertainty().mean() * row.uncertainty().variation(),
                        0,
                        1e30)
                .done();
        return row;
    }

    static void check(MaintenanceState plan) {
        Checks checks = new Checks();
        for (MaintenanceYear year : plan.years()) {
            checks.between("years.year", year.year(), 1, 100)
                    .between("years.effortPm", year.effortPm(), 0, LARGEST)
                    .between("years.cost", year.cost(), 0, LARGEST);
        }
        checks.done();
    }
}
