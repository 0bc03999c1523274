package dev.cocomo.model.calibration;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One project that a calibration used, and how near the estimates came to it.
 *
 * @param currentEffortPm by the current model, held out if that was fitted on this project
 * @param fittedEffortPm by the new model, which has seen this project
 * @param heldOutEffortPm by the same method on all the other projects
 * @param lowEffortPm the lower end of the 80% interval that the other projects give
 * @param logError ln(held-out estimate / actual)
 * @param outlier whether that error lies more than 3 robust standard deviations from the median error
 */
public record Residual(
        String id,
        String name,
        @Nullable LocalDate finishDate,
        double sloc,
        double actualEffortPm,
        double currentEffortPm,
        double fittedEffortPm,
        double heldOutEffortPm,
        @Nullable Double lowEffortPm,
        @Nullable Double highEffortPm,
        double logError,
        boolean outlier) {

    /** What turns the new model's estimate of this project into a held-out one. */
    public double heldOutFactor() {
        return heldOutEffortPm / fittedEffortPm;
    }
}
