package dev.cocomo.model.planning;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.phase.CalendarMonths;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One constraint to plan around. Exactly one of the five is given.
 *
 * @param people the average number of full-time people available
 * @param budget in the project's currency
 * @param effortPm a budget in person-months
 * @param finishDate the last day of work; needs the project's start date
 * @param scheduleMonths the time allowed
 */
public record PlanningQuestion(
        @Nullable Double people,
        @Nullable Double budget,
        @Nullable Double effortPm,
        @Nullable LocalDate finishDate,
        @Nullable Double scheduleMonths) {

    public PlanningQuestion {
        long given = Stream.of(people, budget, effortPm, finishDate, scheduleMonths)
                .filter(Objects::nonNull)
                .count();
        Checks checks = new Checks()
                .that(given == 1, "", "give exactly one of people, budget, effortPm, finishDate and scheduleMonths")
                .positiveIfGiven("budget", budget, 1e30)
                .positiveIfGiven("effortPm", effortPm, 1e12)
                .positiveIfGiven("scheduleMonths", scheduleMonths, CalendarMonths.MOST)
                .date("finishDate", finishDate);
        if (people != null) {
            checks.between("people", people, 0.01, 1e6);
        }
        checks.done();
    }

    public static PlanningQuestion ofPeople(double people) {
        return new PlanningQuestion(people, null, null, null, null);
    }

    public static PlanningQuestion ofBudget(double budget) {
        return new PlanningQuestion(null, budget, null, null, null);
    }

    public static PlanningQuestion ofFinishDate(LocalDate finishDate) {
        return new PlanningQuestion(null, null, null, finishDate, null);
    }

    public static PlanningQuestion ofMonths(double scheduleMonths) {
        return new PlanningQuestion(null, null, null, null, scheduleMonths);
    }
}
