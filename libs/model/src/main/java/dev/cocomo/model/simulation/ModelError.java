package dev.cocomo.model.simulation;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Stage;
import java.util.Locale;

/**
 * The {@link Uncertainty} that a simulation gave the model itself, and where it comes from.
 *
 * @param medianFactor 1 unless calibration found the errors to lean to one side
 * @param logStandardDeviation the standard deviation of the factor's natural logarithm
 * @param basis where the figures come from, in words
 */
public record ModelError(Origin origin, double medianFactor, double logStandardDeviation, String basis) {

    /** Where the size of the error comes from. */
    public enum Origin {
        LEARNED,
        ASSUMED,
        GIVEN
    }

    private ModelError(Origin origin, Uncertainty uncertainty, String basis) {
        this(origin, uncertainty.medianFactor(), uncertainty.logStandardDeviation(), basis);
    }

    /** The interval that the model learned, or else the stage's classic range as one standard deviation each way. */
    public static ModelError of(Model model, Stage stage) {
        LearnedInterval learned = model.interval();
        if (learned == null) {
            return new ModelError(
                    Origin.ASSUMED,
                    Uncertainty.assumed(stage),
                    "This model has not been calibrated to your projects, so its error is assumed: the classic range of "
                            + Words.number(stage.optimisticFactor()) + " to " + Words.number(stage.pessimisticFactor())
                            + " times the estimate is taken as one standard deviation each way. That is likely to be"
                            + " too narrow: on public data the classic range of 0.8 to 1.25 held only about a quarter"
                            + " of actual efforts.");
        }
        return new ModelError(
                Origin.LEARNED,
                Uncertainty.learned(learned.lowFactor(), learned.highFactor(), learned.confidence()),
                "The model's error was learned from " + learned.projectCount() + " finished projects: "
                        + Words.number(100 * learned.confidence()) + "% of actual efforts are expected between "
                        + String.format(Locale.ROOT, "%.2f and %.2f", learned.lowFactor(), learned.highFactor())
                        + " times the estimate.");
    }

    static ModelError given(double logStandardDeviation) {
        return new ModelError(
                Origin.GIVEN,
                1,
                logStandardDeviation,
                logStandardDeviation == 0
                        ? "The model's own error was left out, so only the ranges of the inputs are counted."
                        : "The model's error was set by hand for this run.");
    }

    Uncertainty uncertainty() {
        return new Uncertainty(medianFactor, logStandardDeviation);
    }
}
