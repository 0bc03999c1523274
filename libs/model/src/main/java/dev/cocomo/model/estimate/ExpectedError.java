package dev.cocomo.model.estimate;

import dev.cocomo.model.estimate.EstimateInterval.Origin;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.project.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;

/**
 * How far actual effort and schedule are expected to fall from an estimate. An estimate's interval and a simulation
 * both start from this, which is why they agree.
 *
 * @param correlation between the logarithms of the two errors
 * @param stageAllowance how much of the variance of log effort is owed to an early stage; see {@link #allowance}
 */
public record ExpectedError(
        Band effort,
        Band schedule,
        double correlation,
        double stageAllowance,
        Origin origin,
        int projectCount,
        Origin scheduleOrigin,
        int scheduleProjectCount) {

    public static final double CONFIDENCE = 0.8;

    /** The schedule equation's exponent at Nominal scale factors: how much of an error in effort reaches the schedule. */
    public static final double SCHEDULE_EXPONENT = 0.318;

    // The figures of the public archives. docs/uncertainty.md has the method, and PublicErrorsTest derives them again.
    private static final int RATED_PROJECTS = 156;
    private static final int TIMED_PROJECTS = 595;

    /** A duration over what the schedule equation makes of the actual effort. */
    public static final Band SCHEDULE_GIVEN_EFFORT = Band.of(-0.195, 0.570);

    private static final List<ExpectedError> PUBLIC = byStage(withPublicSchedule(
            Band.of(0.236, 0.571), SCHEDULE_GIVEN_EFFORT, 0, Origin.PUBLIC_ARCHIVES, RATED_PROJECTS));

    private static final List<ExpectedError> PUBLIC_FUNCTION_POINTS = byStage(new ExpectedError(
            Band.of(-1.211, 1.003),
            Band.of(-0.580, 0.581),
            0.187,
            0,
            Origin.PUBLIC_FUNCTION_POINT_ARCHIVES,
            TIMED_PROJECTS,
            Origin.PUBLIC_FUNCTION_POINT_ARCHIVES,
            TIMED_PROJECTS));

    /** Calibration may have moved C, so the archives' lean says nothing about direction and counts as spread. */
    private static final Band CENTRED_SCHEDULE =
            Band.of(0, StrictMath.hypot(SCHEDULE_GIVEN_EFFORT.centre(), SCHEDULE_GIVEN_EFFORT.deviation()));

    /**
     * What calibration learned, or else what the public archives say.
     *
     * @param archives which of the public archives apply
     */
    public static ExpectedError of(@Nullable LearnedInterval learned, Origin archives, Stage stage) {
        if (learned != null) {
            return learned(learned).at(stage);
        }
        return (archives == Origin.PUBLIC_FUNCTION_POINT_ARCHIVES ? PUBLIC_FUNCTION_POINTS : PUBLIC)
                .get(stage.ordinal());
    }

    /**
     * The variance of log effort that a stage adds for knowing less than Post-Architecture does. No archive measures
     * it, so it is assumed: each stage's classic range is read as one standard deviation each way.
     */
    public static double allowance(Stage stage) {
        return classicVariance(stage) - classicVariance(Stage.POST_ARCHITECTURE);
    }

    /** With at least this allowance. Nothing is ever taken away, so an earlier stage is never the narrower. */
    public ExpectedError allowing(double variance) {
        double extra = variance - stageAllowance;
        if (extra <= 0) {
            return this;
        }
        double ofEffort = Math.sqrt(square(effort.deviation()) + extra);
        double ofSchedule = Math.sqrt(square(schedule.deviation()) + square(SCHEDULE_EXPONENT) * extra);
        double covariance = correlation * effort.deviation() * schedule.deviation() + SCHEDULE_EXPONENT * extra;
        return new ExpectedError(
                Band.of(effort.centre(), ofEffort),
                Band.of(schedule.centre(), ofSchedule),
                Math.min(1, covariance / (ofEffort * ofSchedule)),
                variance,
                origin,
                projectCount,
                scheduleOrigin,
                scheduleProjectCount);
    }

    /** The interval around a most likely row. */
    public EstimateInterval around(double sloc, Totals likely) {
        return new EstimateInterval(
                CONFIDENCE,
                projectCount,
                likely.times(sloc, effort.lowFactor(), schedule.lowFactor()),
                likely.times(sloc, effort.highFactor(), schedule.highFactor()),
                origin,
                scheduleOrigin,
                scheduleProjectCount);
    }

    private ExpectedError at(Stage stage) {
        return stage == Stage.POST_ARCHITECTURE ? this : allowing(allowance(stage));
    }

    private static ExpectedError learned(LearnedInterval learned) {
        Band effort = atEightyPercent(learned.lowFactor(), learned.highFactor(), learned.confidence());
        double allowed = Objects.requireNonNullElse(learned.stageAllowance(), 0.0);
        LearnedInterval.Schedule schedule = learned.schedule();
        if (schedule == null) {
            return withPublicSchedule(effort, CENTRED_SCHEDULE, allowed, Origin.CALIBRATION, learned.projectCount());
        }
        return new ExpectedError(
                effort,
                atEightyPercent(schedule.lowFactor(), schedule.highFactor(), learned.confidence()),
                schedule.correlation(),
                allowed,
                Origin.CALIBRATION,
                learned.projectCount(),
                Origin.CALIBRATION,
                schedule.projectCount());
    }

    /** The schedule takes its part of the error in effort, and an independent error of its own. */
    private static ExpectedError withPublicSchedule(
            Band effort, Band own, double stageAllowance, Origin origin, int projectCount) {
        double passedOn = SCHEDULE_EXPONENT * effort.deviation();
        double deviation = StrictMath.hypot(passedOn, own.deviation());
        return new ExpectedError(
                effort,
                Band.of(SCHEDULE_EXPONENT * effort.centre() + own.centre(), deviation),
                passedOn / deviation,
                stageAllowance,
                origin,
                projectCount,
                Origin.PUBLIC_ARCHIVES,
                TIMED_PROJECTS);
    }

    /** A model file may state its bounds at any confidence. */
    private static Band atEightyPercent(double low, double high, double confidence) {
        Band stated = new Band(low, high);
        if (confidence == CONFIDENCE) {
            return stated;
        }
        double deviation = stated.deviation() * Band.DEVIATIONS_AT_90 / (Math.sqrt(2) * Erf.erfInv(confidence));
        // A confidence near 0 would stretch the bounds past what a number can hold.
        return Band.of(stated.centre(), Math.min(deviation, 20));
    }

    private static List<ExpectedError> byStage(ExpectedError error) {
        return Arrays.stream(Stage.values()).map(error::at).toList();
    }

    private static double classicVariance(Stage stage) {
        return square(StrictMath.log(stage.pessimisticFactor() / stage.optimisticFactor()) / 2);
    }

    private static double square(double value) {
        return value * value;
    }
}
