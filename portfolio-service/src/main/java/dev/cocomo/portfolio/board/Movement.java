package dev.cocomo.portfolio.board;

import dev.cocomo.model.outlook.ProjectFacts;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.ledger.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One cause of a change in one project's outlook. All of them together lead from one total to the other. */
record Movement(String id, String name, Cause cause, double effortPm, String currency, double cost) {
    /** What is left of a difference below this is rounding. */
    private static final double SLIVER = 1e-6;

    enum Cause {
        ADDED("Projects added"),
        REMOVED("Projects removed"),
        RECALIBRATION("Recalibration"),
        PROJECT_CHANGES("Changes of scope, ratings or rates"),
        FORECASTS("Trackers' forecasts"),
        ENDINGS("Actuals and cancellations");

        final String label;

        Cause(String label) {
            this.label = label;
        }
    }

    /** The largest first. */
    static List<Movement> between(Portfolio before, Portfolio after) {
        Map<String, Row> unmatched = new HashMap<>();
        before.ledger().rows(before.filter()).forEach(row -> unmatched.put(row.id(), row));
        List<Movement> all = new ArrayList<>();
        for (Row row : after.ledger().rows(after.filter())) {
            explain(unmatched.remove(row.id()), row, after, all);
        }
        unmatched.values().forEach(row -> add(all, row, Cause.REMOVED, -row.forecastEffortPm(), -row.forecastCost()));
        all.sort(Comparator.<Movement>comparingDouble(each -> -Math.abs(each.effortPm))
                .thenComparing(Movement::id));
        return all;
    }

    private static void explain(@Nullable Row was, Row is, Portfolio now, List<Movement> all) {
        double kept = is.isDropped() ? is.facts().shareSpent(now.today()) : 1;
        double effortPm = kept * is.forecastEffortPm();
        double cost = kept * is.forecastCost();
        if (was == null) {
            add(all, is, Cause.ADDED, effortPm, cost);
            return;
        }
        Cause cause = is.isDropped() ? Cause.ENDINGS : causeOf(was.facts(), is.facts());
        double passedOn = cause == Cause.PROJECT_CHANGES ? passedOn(was.facts(), is.facts()) : 0;
        double modelsPm =
                passedOn * (is.recalibration().effortPm() - was.recalibration().effortPm());
        double modelsCost = 0;
        if (was.currency().equals(is.currency())) {
            modelsCost =
                    passedOn * (is.recalibration().cost() - was.recalibration().cost());
            cost -= was.forecastCost() + modelsCost;
        } else {
            add(all, was, Cause.PROJECT_CHANGES, 0, -was.forecastCost());
            add(all, is, Cause.PROJECT_CHANGES, 0, cost);
            cost = 0;
        }
        add(all, is, Cause.RECALIBRATION, modelsPm, modelsCost);
        add(all, is, cause, effortPm - was.forecastEffortPm() - modelsPm, cost);
    }

    /** The estimate is the cause if the project stands at it, or if nothing else has happened. */
    private static Cause causeOf(ProjectFacts was, ProjectFacts is) {
        if ((isAtEstimate(was) && isAtEstimate(is)) || hasSameRecord(was, is)) {
            return Cause.PROJECT_CHANGES;
        }
        return was.hasEnded() || is.hasEnded() ? Cause.ENDINGS : Cause.FORECASTS;
    }

    /** The share of a change in the estimate that reached the outlook: none for actuals, some for a forecast. */
    private static double passedOn(ProjectFacts was, ProjectFacts is) {
        if (isAtEstimate(was) && isAtEstimate(is)) {
            return 1;
        }
        double changePm = is.estimatedEffortPm() - was.estimatedEffortPm();
        return Math.abs(changePm) < SLIVER ? 0 : Math.max(0, Math.min(1, (is.effortPm() - was.effortPm()) / changePm));
    }

    private static boolean isAtEstimate(ProjectFacts facts) {
        return facts.effortPm() == facts.estimatedEffortPm();
    }

    private static boolean hasSameRecord(ProjectFacts was, ProjectFacts is) {
        Progress then = Objects.requireNonNullElse(was.progress(), Progress.NONE);
        Progress now = Objects.requireNonNullElse(is.progress(), Progress.NONE);
        return (was.status() == is.status() || !(was.hasEnded() || is.hasEnded()))
                && Objects.equals(was.actuals(), is.actuals())
                && then.points() == now.points()
                && then.pointsDone() == now.pointsDone()
                && then.hoursSpent() == now.hoursSpent();
    }

    private static void add(List<Movement> all, Row row, Cause cause, double effortPm, double cost) {
        if (Math.abs(effortPm) > SLIVER || Math.abs(cost) > SLIVER) {
            all.add(new Movement(row.id(), row.labels().name(), cause, effortPm, row.currency(), cost));
        }
    }
}
