package dev.cocomo.model.parameters;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import org.jspecify.annotations.Nullable;

/**
 * How far actual effort and schedule fell from a model's estimates on the projects it was calibrated to.
 *
 * @param confidence the share of actuals expected inside the bounds, such as 0.8
 * @param lowFactor the lower bound of effort, as a multiple of the estimate
 * @param highFactor the upper bound of effort, as a multiple of the estimate
 * @param projectCount how many finished projects the bounds were learned from
 * @param schedule missing when too few of them have a duration
 * @param stageAllowance the mean allowance of their stages, which the bounds hold already and are not widened by again
 * @param tested how the model did on them when each was held out
 */
public record LearnedInterval(
        double confidence,
        double lowFactor,
        double highFactor,
        int projectCount,
        @Nullable Schedule schedule,
        @Nullable Double stageAllowance,
        @Nullable Tested tested) {

    public static final double LARGEST_FACTOR = 1e9;

    /**
     * The bounds of the schedule, as multiples of its estimate.
     *
     * @param projectCount how many durations they were learned from
     * @param correlation between the logarithms of the errors in effort and in schedule
     */
    public record Schedule(
            double lowFactor,
            double highFactor,
            int projectCount,
            @WhenOmitted("0") double correlation) {

        /** With fewer durations, the bounds would rest on the one or two largest errors. */
        public static final int LEAST_PROJECTS = 10;

        public Schedule {
            bounds(lowFactor, highFactor, projectCount)
                    .between("correlation", correlation, -1, 1)
                    .done();
        }
    }

    /**
     * Held-out accuracy, as fractions.
     *
     * @param pred30 the share of efforts estimated within 30%
     * @param effortCoverage the share of efforts inside bounds that were learned from the other projects
     */
    public record Tested(
            double pred30,
            double medianRelativeError,
            @Nullable Double effortCoverage,
            @Nullable Double scheduleCoverage) {}

    public LearnedInterval {
        bounds(lowFactor, highFactor, projectCount)
                .that(confidence > 0 && confidence < 1, "confidence", "must be a fraction above 0 and below 1")
                .between("stageAllowance", stageAllowance == null ? 0 : stageAllowance, 0, 1)
                .done();
    }

    /** Bounds for effort alone, learned from Post-Architecture estimates. */
    public LearnedInterval(double confidence, double lowFactor, double highFactor, int projectCount) {
        this(confidence, lowFactor, highFactor, projectCount, null, null, null);
    }

    private static Checks bounds(double lowFactor, double highFactor, int projectCount) {
        return new Checks()
                .positive("lowFactor", lowFactor, LARGEST_FACTOR)
                .positive("highFactor", highFactor, LARGEST_FACTOR)
                .that(lowFactor <= highFactor, "highFactor", "must not be below lowFactor")
                .that(projectCount > 0, "projectCount", "must be at least 1");
    }
}
