package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.Flow;
import dev.cocomo.model.backlog.Work;
import dev.cocomo.model.forecast.FinishForecast.Basis;
import dev.cocomo.model.input.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a reader must know before trusting a forecast, and what would narrow it. */
final class Notes {
    /** Below these, scope growth and unsteadiness widen the range too little to be worth a remark. */
    private static final double NOTABLE_GROWTH = 0.05;

    private static final double NOTABLE_UNSTEADINESS = 0.4;
    private static final int MANY_ITEMS = 50;
    private static final int LONG_PAUSE_DAYS = 90;

    private final List<String> notes = new ArrayList<>();
    private final Flow flow;
    private final Standing standing;
    private final FinishForecast forecast;

    private Notes(Flow flow, FinishForecast forecast, @Nullable LocalDate start) {
        this.flow = flow;
        this.forecast = forecast;
        standing = Standing.of(flow, forecast.madeOn(), start);
    }

    static List<String> on(BacklogTotals totals, FinishForecast forecast, @Nullable LocalDate start) {
        Notes notes = new Notes(totals.requireFlow(), forecast, start);
        notes.onBasis(totals);
        notes.onSizes();
        notes.onDates();
        return notes.notes;
    }

    static String items(int count) {
        return count + (count == 1 ? " item" : " items");
    }

    private void onBasis(BacklogTotals totals) {
        if (forecast.stalledSince() != null) {
            notes.add("The work has stalled: nothing has been finished since " + forecast.stalledSince() + "."
                    + (forecast.finish() == null ? "" : " The dates assume that it resumes."));
        }
        Basis basis = forecast.basis();
        switch (basis.method()) {
            case NONE -> onNoForecast(totals.items() - flow.itemsDone());
            case FINISHED -> notes.add("The work has ended, so the date is no forecast.");
            case ESTIMATE ->
                notes.add((basis.historyPercent() < 50
                                ? "The COCOMO estimate leads, because there is not enough history yet"
                                : "The mean pace since the start leads, because there is not enough dated history")
                        + ": " + shortfall() + ". This range has not been backtested.");
            case HISTORY -> onHistory(basis);
        }
    }

    private void onNoForecast(int openItems) {
        if (standing.hasOpenWork()) {
            if (Evidence.of(standing).isEmpty()) {
                notes.add("There is not enough history for a finish date: " + shortfall() + ".");
            }
        } else if (openItems > 0) {
            notes.add("No points are left, but " + items(openItems) + " without points of their own"
                    + (openItems == 1 ? " is" : " are") + " still open, so there is no finish date.");
        }
    }

    private String shortfall() {
        if (standing.shareUndated() > Evidence.MOST_UNDATED) {
            return "the days on which items were finished are not known";
        }
        if (standing.itemsKnown() < Evidence.FEWEST_ITEMS || standing.finished().items() < Evidence.FEWEST_DONE) {
            return "it takes " + items(Evidence.FEWEST_ITEMS) + " with " + Evidence.FEWEST_DONE
                    + " finished, and this has " + standing.itemsKnown() + " with "
                    + standing.finished().items() + ", not counting subtasks and parents";
        }
        return "it takes three items finished within four weeks, and a week since the first of them";
    }

    private void onHistory(Basis basis) {
        if (basis.historyPercent() < 100) {
            notes.add("The COCOMO estimate " + (basis.historyPercent() < 50 ? "leads, with " : "still has ")
                    + Math.max(1, Math.round(100 - basis.historyPercent()))
                    + "% of the weight. The history takes over at "
                    + Handover.TRUSTED_ITEMS + " finished items, a fifth of the scope and four weeks.");
        }
        notes.add(
                basis.scopePercent() < 100
                        ? "The dates are those by which 90% of the final scope is done, with work that is not filed yet."
                        : "Over 90% is done, so the dates are for the rest. Last items tend to linger, and this range has"
                                + " not been backtested.");
        if (forecast.finish() != null
                && !forecast.finish().p90().isBefore(forecast.madeOn().plusDays(Constants.MOST_DAYS))) {
            notes.add("Dates are cut off at ten years from now; read such a date as \"no end in sight\".");
        }
        if (basis.pooledProjects() > 0) {
            notes.add("Your finished projects (" + basis.pooledProjects() + ") have corrected the range.");
        }
        onPause();
        Evidence.of(standing).ifPresent(evidence -> onWidth(evidence, basis));
    }

    /** An export of a whole tracker often holds an earlier effort, which slows the pace and widens the range. */
    private void onPause() {
        List<LocalDate> days = standing.finishingDays();
        for (int i = days.size() - 1; i > 0; i--) {
            if (days.get(i - 1).plusDays(LONG_PAUSE_DAYS).isBefore(days.get(i))) {
                notes.add(
                        "Nothing was finished between " + days.get(i - 1) + " and " + days.get(i) + ", which makes the"
                                + " dates later. If the earlier work was another project, set the start date to "
                                + days.get(i) + ".");
                return;
            }
        }
    }

    private void onWidth(Evidence evidence, Basis basis) {
        List<String> cures = new ArrayList<>();
        if (evidence.recentScope() > NOTABLE_GROWTH) {
            cures.add("a settled scope (" + Math.round(evidence.recentScope() * 100) + "% of it came in the last "
                    + Math.round(evidence.elapsed() / 2) + " days)");
        }
        if (evidence.unsteadiness() > NOTABLE_UNSTEADINESS) {
            cures.add("a steadier pace");
        }
        if (evidence.effectiveItems() < MANY_ITEMS) {
            cures.add("more finished items, of a like size");
        }
        cures.add((basis.pooledProjects() == 0 ? "" : "more ") + "finished projects of your own to learn from");
        notes.add("What would narrow the range: " + String.join("; ", cures) + ".");
    }

    private void onSizes() {
        Work scope = flow.scope();
        if (scope.unsized() > 0) {
            notes.add(
                    scope.unsized() == scope.items()
                            ? "The items have no points of their own, so each counts as one."
                            : "Unsized items (" + scope.unsized() + ") count "
                                    + Words.number(Math.round(scope.meanSize() * 100) / 100.0)
                                    + " points each, the mean of the sized ones.");
        }
    }

    private void onDates() {
        if (standing.earlier().items() > 0) {
            notes.add("Work finished before the start date ("
                    + items(standing.earlier().items()) + ") is not pace."
                    + (standing.finished().items() == 0 ? " Nothing has been done since the start." : ""));
        }
        int unresolved = Flow.sum(standing.doneUndated()).items();
        if (unresolved > 0) {
            notes.add("Finished work without a resolved date (" + items(unresolved)
                    + ") counts as done, but not in the recent pace.");
        }
        int uncreated = flow.uncreated().items();
        if (uncreated > 0) {
            notes.add("Work without a created date (" + items(uncreated) + ") counts as there from the start, so any"
                    + " growth of the scope is understated.");
        }
    }
}
