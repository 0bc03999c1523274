package dev.cocomo.model.tracking;

import dev.cocomo.model.forecast.FinishForecast;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How far a tracked project has come and where it is heading. A figure that cannot be worked out yet is absent.
 *
 * @param points of the sized items
 * @param percentComplete with each unsized item at the mean size
 * @param forecastFinishDate the likely one of the dates in {@code forecast}
 * @param asOf the day of the backlog's latest change
 * @param statusReason why the status is what it is, in a sentence
 * @param spentEffortPm the part of the forecast that lies behind; without a forecast, the hours logged or else the
 *     estimate for the share that is done
 */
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
        @Nullable Baseline baseline,
        @Nullable String statusReason,
        @Nullable FinishForecast forecast,
        @Nullable Double spentEffortPm) {

    /** Of a project that has no work items yet. */
    public static final Progress NONE = new Progress(0, 0, 0, 0, null, null, null, null, null);

    /** The figures of the snapshot that growth and overrun are measured against. */
    public record Baseline(String snapshot, String name, double points, double effortPm, double scheduleMonths) {}

    /** Progress that has only its figures. */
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
                null,
                null,
                null,
                null);
    }

    /** Drops the forecast, which depends on the baseline. */
    public Progress withBaseline(@Nullable Baseline value) {
        return new Progress(
                points,
                pointsDone,
                hoursSpent,
                percentComplete,
                null,
                null,
                null,
                null,
                null,
                asOf,
                value,
                null,
                null,
                null);
    }

    /** The same with another likely finish, for a plan that is moved. */
    public Progress finishingOn(LocalDate day) {
        return new Progress(
                points,
                pointsDone,
                hoursSpent,
                percentComplete,
                scopeGrowthPercent,
                forecastEffortPm,
                forecastCost,
                day,
                status,
                asOf,
                baseline,
                statusReason,
                forecast,
                spentEffortPm);
    }

    public boolean isStalled() {
        return forecast != null && forecast.stalledSince() != null;
    }

    /** Whether time alone has outdated the forecast. One of format 1 was made without regard to the day. */
    public boolean isDue(LocalDate today) {
        return forecast == null ? asOf != null : forecast.isDue(today);
    }

    public enum Health {
        GREEN,
        AMBER,
        RED
    }
}
