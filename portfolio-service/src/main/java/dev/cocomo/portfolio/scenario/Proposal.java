package dev.cocomo.portfolio.scenario;

import dev.cocomo.events.PlanChange.Plan;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.outlook.OutlookBasis;
import dev.cocomo.model.outlook.ProjectOutlook;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Status;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.ledger.Row;
import java.time.LocalDate;
import java.util.Optional;

/** What must be written in a project for the portfolio to count it as a scenario does. */
public sealed interface Proposal {
    /** @param effect in words */
    record Possible(Plan plan, String effect) implements Proposal {}

    record Impossible(String reason) implements Proposal {}

    /** For a project that the scenario changes. */
    static Proposal of(Scenario scenario, Row row, LocalDate today) {
        if (row.facts().hasEnded()) {
            return new Impossible(
                    row.labels().status() == Status.CANCELLED
                            ? "It has been cancelled already."
                            : "It has finished. To stop its maintenance, change its maintenance plan.");
        }
        Integer months = scenario.delayMonths().get(row.id());
        return months == null ? dropping(row, today) : delaying(row, months, today);
    }

    static Plan planOf(Row row) {
        Actuals actuals = row.actuals();
        return new Plan(row.startDate(), row.labels().status(), actuals == null ? null : actuals.effortPm());
    }

    /** A cancelled project is counted at its actuals, so without them what it has spent would vanish. */
    private static Proposal dropping(Row row, LocalDate today) {
        ProjectOutlook outlook = row.outlook(today);
        double spent = outlook.spentEffortPm();
        if (spent == 0) {
            return new Possible(new Plan(row.startDate(), Status.CANCELLED, null), "Cancelled, with nothing spent");
        }
        String source = outlook.basis() == OutlookBasis.PLAN_TO_DATE ? "its plan" : "its tracker";
        return new Possible(
                new Plan(row.startDate(), Status.CANCELLED, spent),
                "Cancelled, with the " + Formats.pm(spent) + " that " + source + " has spent as its actual effort");
    }

    private static Proposal delaying(Row row, int months, LocalDate today) {
        Optional<String> obstacle = Scenario.obstacleToDelay(row, months, today);
        if (obstacle.isPresent()) {
            return new Impossible("It " + obstacle.get() + ".");
        }
        if (row.facts().hasBegun(today)) {
            return new Impossible("It has begun, and a project cannot record a pause.");
        }
        Plan before = planOf(row);
        LocalDate start = row.delayed(months, Follow.FORECAST, today).startDate();
        return new Possible(
                new Plan(start, before.status(), before.actualEffortPm()),
                "Starts on " + Formats.date(start) + " instead of " + Formats.date(before.startDate())
                        + (row.progress() == null ? "" : "; its forecast is worked out again from then"));
    }
}
