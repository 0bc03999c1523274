package dev.cocomo.model.simulation;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chance of meeting cost and date together. Effort stands in for cost where no module has a labour rate.
 *
 * @param chanceOfEstimate of staying within the most likely cost and the most likely schedule
 * @param chanceAtSeparatePercentiles of staying within both when each is budgeted at the confidence by itself
 * @param curve the pairs that are met together with the confidence, from the earliest and dearest on
 */
public record JointConfidence(
        double confidence, double chanceOfEstimate, double chanceAtSeparatePercentiles, List<Pair> curve) {

    public JointConfidence {
        curve = List.copyOf(curve);
    }

    /** @param finishDate present when the project has a start date */
    public record Pair(double scheduleMonths, @Nullable LocalDate finishDate, double cost, double effortPm) {}
}
