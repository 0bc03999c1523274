package dev.cocomo.model.simulation;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.phase.CalendarMonths;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How to run a simulation, and the targets to give the chance of meeting.
 *
 * @param seed the same seed gives the same result, on any number of cores
 * @param modelError the standard deviation of the logarithm of effort, in place of the model's own; 0 for none
 * @param budget in the project's currency
 * @param finishDate needs the project's start date; give either this or {@code scheduleMonths}
 * @param confidence for the contingency and the joint curve, as a fraction
 * @param correlation between every two uncertain inputs, in place of the project's
 * @param scheduleError as {@code modelError}, for the part of the schedule's error that does not follow from effort
 */
public record SimulationSettings(
        @WhenOmitted("10000") int trials,
        @WhenOmitted("1") long seed,
        @Nullable Double modelError,
        @Nullable Double budget,
        @Nullable Double effortPm,
        @Nullable Double scheduleMonths,
        @Nullable LocalDate finishDate,
        @WhenOmitted("0.7") double confidence,
        @Nullable Double correlation,
        @Nullable Double scheduleError) {

    public static final int MOST_TRIALS = 1_000_000;

    /** The level at which NASA baselines its programmes. */
    public static final double USUAL_CONFIDENCE = 0.7;

    public static final SimulationSettings DEFAULT = of(10_000, 1);

    public SimulationSettings {
        Checks checks = new Checks()
                .between("trials", trials, 1, MOST_TRIALS)
                .positiveIfGiven("budget", budget, 1e30)
                .positiveIfGiven("effortPm", effortPm, 1e30)
                .positiveIfGiven("scheduleMonths", scheduleMonths, CalendarMonths.MOST)
                .date("finishDate", finishDate)
                .between("confidence", confidence, 0.01, 0.99)
                .that(
                        scheduleMonths == null || finishDate == null,
                        "finishDate",
                        "give this or scheduleMonths, not both");
        if (modelError != null) {
            checks.between("modelError", modelError, 0, 3);
        }
        if (scheduleError != null) {
            checks.between("scheduleError", scheduleError, 0, 3);
        }
        if (correlation != null) {
            checks.between("correlation", correlation, 0, 1);
        }
        checks.done();
    }

    /** At the usual confidence, with the project's own correlation. */
    public SimulationSettings(
            int trials,
            long seed,
            @Nullable Double modelError,
            @Nullable Double budget,
            @Nullable Double effortPm,
            @Nullable Double scheduleMonths,
            @Nullable LocalDate finishDate) {
        this(trials, seed, modelError, budget, effortPm, scheduleMonths, finishDate, USUAL_CONFIDENCE, null, null);
    }

    public static SimulationSettings of(int trials, long seed) {
        return new SimulationSettings(trials, seed, null, null, null, null, null);
    }

    public SimulationSettings withModelError(double value) {
        return new SimulationSettings(
                trials,
                seed,
                value,
                budget,
                effortPm,
                scheduleMonths,
                finishDate,
                confidence,
                correlation,
                scheduleError);
    }

    public SimulationSettings withConfidence(double value) {
        return new SimulationSettings(
                trials,
                seed,
                modelError,
                budget,
                effortPm,
                scheduleMonths,
                finishDate,
                value,
                correlation,
                scheduleError);
    }

    public SimulationSettings withTargets(double newBudget, double months) {
        return new SimulationSettings(
                trials, seed, modelError, newBudget, effortPm, months, null, confidence, correlation, scheduleError);
    }
}
