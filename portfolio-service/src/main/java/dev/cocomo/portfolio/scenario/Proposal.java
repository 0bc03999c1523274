package dev.cocomo.portfolio.scenario;

import dev.cocomo.events.PlanChange.Plan;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.outlook.OutlookBasis;
import dev.cocomo.model.outlook.ProjectOutlook;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Pause;
import dev.cocomo.model.project.Status;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.ledger.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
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
        return new Plan(
                row.startDate(),
                row.labels().status(),
                actuals == null ? null : actuals.effortPm(),
                actuals == null ? null : actuals.finishDate(),
                row.pauses());
    }

    /** A cancelled project is counted at its actuals, and without their date what it has spent is in no month. */
    private static Proposal dropping(Row row, LocalDate today) {
        ProjectOutlook outlook = row.outlook(today);
        double spent = outlook.spentEffortPm();
        if (spent == 0) {
            return new Possible(
                    new Plan(row.startDate(), Status.CANCELLED, null, null, row.pauses()),
                    "Cancelled, with nothing spent");
        }
        LocalDate start = row.startDate();
        LocalDate lastDay = start != null && start.isBefore(today) ? today.minusDays(1) : null;
        String source = outlook.basis() == OutlookBasis.PLAN_TO_DATE ? "its plan" : "its tracker";
        return new Possible(
                new Plan(row.startDate(), Status.CANCELLED, spent, lastDay, row.pauses()),
                "Cancelled, with the " + Formats.pm(spent) + " that " + source + " has spent as its actual effort");
    }

    /** A pause that is under way is made longer, unless it is one that does not count. */
    private static Proposal pausing(Row row, int months, LocalDate today) {
        List<Pause> pauses = new ArrayList<>(row.pauses());
        if (pauses.stream().anyMatch(pause -> pause.from().isAfter(today))) {
            return new Impossible("It has a later pause already.");
        }
        if (pauses.stream().mapToInt(Pause::months).sum() + months > Pause.MOST_MONTHS) {
            return new Impossible("Its pauses would come to more than " + Pause.MOST_MONTHS + " months.");
        }
        Pause pause = pauses.stream()
                .filter(known ->
                        known.covers(today) && row.facts().resumesOn(today).isAfter(today))
                .findFirst()
                .map(known -> new Pause(known.from(), known.months() + months))
                .orElseGet(() -> new Pause(today, months));
        pauses.removeIf(known -> known.covers(today));
        pauses.add(pause);
        Plan before = planOf(row);
        return new Possible(
                new Plan(
                        before.startDate(),
                        before.status(),
                        before.actualEffortPm(),
                        before.actualFinishDate(),
                        pauses),
                "Paused until " + Formats.date(pause.until()));
    }

    private static Proposal delaying(Row row, int months, LocalDate today) {
        Optional<String> obstacle = Scenario.obstacleToDelay(row, months, today);
        if (obstacle.isPresent()) {
            return new Impossible("It " + obstacle.get() + ".");
        }
        if (row.facts().hasBegun(today)) {
            return pausing(row, months, today);
        }
        Plan before = planOf(row);
        LocalDate start = row.delayed(months, Follow.FORECAST, today).startDate();
        return new Possible(
                new Plan(start, before.status(), before.actualEffortPm(), before.actualFinishDate(), before.pauses()),
                "Starts on " + Formats.date(start) + " instead of " + Formats.date(before.startDate())
                        + (row.progress() == null ? "" : "; its forecast is worked out again from then"));
    }
}
