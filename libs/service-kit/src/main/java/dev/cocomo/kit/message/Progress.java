package dev.cocomo.kit.message;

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
        @Nullable Health status) {

    public enum Health {
        GREEN,
        AMBER,
        RED
    }
}
