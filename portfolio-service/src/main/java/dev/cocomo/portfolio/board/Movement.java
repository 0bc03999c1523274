package dev.cocomo.portfolio.board;

import dev.cocomo.model.outlook.ProjectFacts;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.ledger.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        effortPm -= was.forecastEffortPm();
        if (!was.currency().equals(is.currency())) {
            add(all, was, Cause.PROJECT_CHANGES, 0, -was.forecastCost());
            add(all, is, Cause.PROJECT_CHANGES, 0, cost);
            add(all, is, cause, effortPm, 0);
            return;
        }
        cost -= was.forecastCost();
        if (cause == Cause.PROJECT_CHANGES) {
            double modelsPm =
                    is.recalibration().effortPm() - was.recalibration().effortPm();
            double modelsCost = is.recalibration().cost() - was.recalibration().cost();
            add(all, is, Cause.RECALIBRATION, modelsPm, modelsCost);
            effortPm -= modelsPm;
            cost -= modelsCost;
        }
        add(all, is, cause, effortPm, cost);
    }

    /** A model moves the outlook only of a project that stands at its estimate. */
    private static Cause causeOf(ProjectFacts was, ProjectFacts is) {
        if (was.effortPm() == was.estimatedEffortPm() && is.effortPm() == is.estimatedEffortPm()) {
            return Cause.PROJECT_CHANGES;
        }
        return was.hasEnded() || is.hasEnded() ? Cause.ENDINGS : Cause.FORECASTS;
    }

    private static void add(List<Movement> all, Row row, Cause cause, double effortPm, double cost) {
        if (Math.abs(effortPm) > SLIVER || Math.abs(cost) > SLIVER) {
            all.add(new Movement(row.id(), row.labels().name(), cause, effortPm, row.currency(), cost));
        }
    }
}
