package dev.cocomo.model.tracking;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** How far a tracked project has come and where it is heading. A figure that cannot be worked out yet is absent. */
public record Progress(
        double points,
        double pointsDone,
        double hoursSpent,
        double percentComplete,
        @Nullable Double scopeGrowthPercent,
        @Nullable Double forecastEffortPm,
        @Nullable Double forecastCost,
        @Nullable LocalDate forecastFinishDate,
        @Nullable Health status,
        @Nullable LocalDate asOf,
        @Nullable Baseline baseline) {

    /** The figures of the snapshot that growth and overrun are measured against. */
    public record Baseline(String snapshot, String name, double points, double effortPm, double scheduleMonths) {}

    /** Progress that has no date and no baseline. */
    public Progress(
            double points,
            double pointsDone,
            double hoursSpent,
            double percentComplete,
            @Nullable Double scopeGrowthPercent,
            @Nullable Double forecastEffortPm,
            @Nullable Double forecastCost,
            @Nullable LocalDate forecastFinishDate,
            @Nullable Health status) {
        this(
                points,
                pointsDone,
                hoursSpent,
                percentComplete,
                scopeGrowthPercent,
                forecastEffortPm,
                forecastCost,
                forecastFinishDate,
                status,
                null,
                null);
    }

    /** What a backlog says, before anything is forecast. {@code asOf} is the day of its latest change. */
    public static Progress counted(
            double points,
            double pointsDone,
            double hoursSpent,
            @Nullable LocalDate asOf,
            @Nullable Baseline baseline) {
        double percent = points == 0 ? 0 : pointsDone / points * 100;
        return new Progress(points, pointsDone, hoursSpent, percent, null, null, null, null, null, asOf, baseline);
    }

    public Progress withoutForecast() {
        return withBaseline(baseline);
    }

    /** Drops the forecast, which depends on the baseline. */
    public Progress withBaseline(@Nullable Baseline value) {
        return counted(points, pointsDone, hoursSpent, asOf, value);
    }

    public Progress withForecast(
            @Nullable Double growthPercent,
            @Nullable Double effortPm,
            @Nullable Double cost,
            @Nullable LocalDate finishDate,
            @Nullable Health health) {
        return new Progress(
                points,
                pointsDone,
                hoursSpent,
                percentComplete,
                growthPercent,
                effortPm,
                cost,
                finishDate,
                health,
                asOf,
                baseline);
    }

    public enum Health {
        GREEN,
        AMBER,
        RED
    }
}
