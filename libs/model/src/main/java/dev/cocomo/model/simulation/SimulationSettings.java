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
 */
public record SimulationSettings(
        @WhenOmitted("10000") int trials,
        @WhenOmitted("1") long seed,
        @Nullable Double modelError,
        @Nullable Double budget,
        @Nullable Double effortPm,
        @Nullable Double scheduleMonths,
        @Nullable LocalDate finishDate) {

    public static final int MOST_TRIALS = 1_000_000;
    public static final SimulationSettings DEFAULT = of(10_000, 1);

    public SimulationSettings {
        Checks checks = new Checks()
                .between("trials", trials, 1, MOST_TRIALS)
                .positiveIfGiven("budget", budget, 1e30)
                .positiveIfGiven("effortPm", effortPm, 1e30)
                .positiveIfGiven("scheduleMonths", scheduleMonths, CalendarMonths.MOST)
                .date("finishDate", finishDate)
                .that(
                        scheduleMonths == null || finishDate == null,
                        "finishDate",
                        "give this or scheduleMonths, not both");
        if (modelError != null) {
            checks.between("modelError", modelError, 0, 3);
        }
        checks.done();
    }

    public static SimulationSettings of(int trials, long seed) {
        return new SimulationSettings(trials, seed, null, null, null, null, null);
    }

    public SimulationSettings withModelError(double value) {
        return new SimulationSettings(trials, seed, value, budget, effortPm, scheduleMonths, finishDate);
    }

    public SimulationSettings withTargets(double newBudget, double months) {
        return new SimulationSettings(trials, seed, modelError, newBudget, effortPm, months, null);
    }
}
