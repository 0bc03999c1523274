package dev.cocomo.model.parameters;

import dev.cocomo.model.input.Checks;

/**
 * How far actual effort fell from a model's estimates on the projects it was calibrated to.
 *
 * @param confidence the share of actuals expected inside the bounds, such as 0.8
 * @param lowFactor the lower bound, as a multiple of the estimate
 * @param highFactor the upper bound, as a multiple of the estimate
 * @param projectCount how many finished projects the bounds were learned from
 */
public record LearnedInterval(double confidence, double lowFactor, double highFactor, int projectCount) {
    public LearnedInterval {
        new Checks()
                .that(confidence > 0 && confidence < 1, "confidence", "must be a fraction above 0 and below 1")
                .positive("lowFactor", lowFactor, 1e9)
                .positive("highFactor", highFactor, 1e9)
                .that(lowFactor <= highFactor, "highFactor", "must not be below lowFactor")
                .that(projectCount > 0, "projectCount", "must be at least 1")
                .done();
    }
}
