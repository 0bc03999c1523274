package dev.cocomo.model.planning;

import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.rating.Rating;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the model makes of a constraint.
 *
 * @param possible whether the whole project fits it, within the range of schedules that the model covers
 * @param answer the finding, in words
 * @param schedule the SCED rating to set; absent if no rating fits
 * @param schedulePercent the planned schedule as a percentage of the nominal one
 * @param affordableSloc the size that fits, with every module scaled alike; given for a budget, and whenever the whole
 *     project does not fit
 * @param affordablePercent the same, as a percentage of the project's size
 * @param planned the figures under the answer; for a date that cannot be met, those of the shortest schedule
 * @param finishDate when the planned schedule ends, if the project has a start date
 * @param current the estimate as the project stands
 */
public record PlanningAnswer(
        ModelId model,
        PlanningQuestion question,
        boolean possible,
        String answer,
        @Nullable Rating schedule,
        double schedulePercent,
        @Nullable Double affordableSloc,
        @Nullable Double affordablePercent,
        Totals planned,
        @Nullable LocalDate finishDate,
        Totals current,
        List<String> warnings) {

    public PlanningAnswer {
        warnings = List.copyOf(warnings);
    }
}
