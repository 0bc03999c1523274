package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.Flow.Day;
import dev.cocomo.model.backlog.Work;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What a backlog's history shows. The letters are those of docs/forecast.md.
 *
 * @param elapsed E, the days since work got going
 * @param shareDone s
 * @param itemsDone n
 * @param effectiveItems m, which is below n as far as the finished items differ in size
 * @param steadyDays B, the days left at the recent pace if nothing is added
 * @param unsteadiness v, how much the four quarters of E differ in work done
 * @param recentScope r, the share of the scope that was added in the second half of E
 * @param idleShare q, the share of E that has passed since the last item was finished
 */
record Evidence(
        double elapsed,
        double shareDone,
        int itemsDone,
        double effectiveItems,
        double steadyDays,
        double unsteadiness,
        double recentScope,
        double idleShare) {
    /** The share of the final scope at which a project counts as finished. Waiting for stragglers says little. */
    static final double FINISH_LINE = 0.9;

    static final int FEWEST_ITEMS = 10;
    static final int FEWEST_DONE = 5;
    static final int FEWEST_DAYS = 7;

    /** More undated work than this would leave too much out of the pace. */
    static final double MOST_UNDATED = 0.2;

    private static final int OPENING_ITEMS = 3;
    private static final int OPENING_DAYS = 28;
    private static final int QUARTERS = 4;

    /** Nothing if the history is too short, or no work is open. */
    static Optional<Evidence> of(Standing standing) {
        if (standing.itemsKnown() < FEWEST_ITEMS
                || standing.finished().items() < FEWEST_DONE
                || !standing.hasOpenWork()
                || standing.shareUndated() > MOST_UNDATED) {
            return Optional.empty();
        }
        return opening(standing.done())
                .filter(origin -> standing.daysSince(origin) >= FEWEST_DAYS)
                .map(origin -> since(origin, standing));
    }

    /** Past the finish line, what is left to forecast is the rest. */
    static double target(double shareDone) {
        return shareDone < FINISH_LINE - 1e-9 ? FINISH_LINE : 1;
    }

    private static Evidence since(LocalDate origin, Standing standing) {
        double elapsed = standing.daysSince(origin);
        List<Day> done = standing.done().stream()
                .filter(day -> day.date().isAfter(origin))
                .toList();
        Work finished = standing.finished();
        double share = standing.shareDone();
        double recent = standing.added().stream()
                .filter(day -> standing.daysSince(day.date()) < elapsed / 2)
                .mapToDouble(day -> day.work().points(standing.size()))
                .sum();
        return new Evidence(
                elapsed,
                share,
                finished.items(),
                finished.effectiveItems(standing.size()),
                (target(share) - share) * standing.points() / pace(standing, done, elapsed),
                unsteadiness(standing, done, elapsed),
                Math.min(1, recent / standing.points()),
                standing.daysSince(done.get(done.size() - 1).date()) / elapsed);
    }

    /** The day before the first three completions that came within four weeks. Earlier ones were strays. */
    static Optional<LocalDate> opening(List<Day> done) {
        for (int first = 0; first < done.size(); first++) {
            LocalDate date = done.get(first).date();
            int items = done.subList(first, Math.min(done.size(), first + OPENING_ITEMS)).stream()
                    .filter(day -> day.date().isBefore(date.plusDays(OPENING_DAYS)))
                    .mapToInt(day -> day.work().items())
                    .sum();
            if (items >= OPENING_ITEMS) {
                return Optional.of(date.minusDays(1));
            }
        }
        return Optional.empty();
    }

    /** Points a day, with recent days weighing more. One item of mean size is added, so that it is never zero. */
    private static double pace(Standing standing, List<Day> done, double elapsed) {
        double halfLife = Math.max(FEWEST_DAYS, elapsed / 2);
        double points = standing.pointsDone() / standing.finished().items();
        for (Day day : done) {
            points += day.work().points(standing.size()) * Math.pow(2, -standing.daysSince(day.date()) / halfLife);
        }
        return points / (halfLife / Math.log(2) * (1 - Math.pow(2, -elapsed / halfLife)));
    }

    private static double unsteadiness(Standing standing, List<Day> done, double elapsed) {
        double[] quarters = new double[QUARTERS];
        double mean = 0;
        for (Day day : done) {
            double points = day.work().points(standing.size());
            quarters[(int) (standing.daysSince(day.date()) * QUARTERS / elapsed)] += points;
            mean += points / QUARTERS;
        }
        double variance = 0;
        for (double points : quarters) {
            variance += (points - mean) * (points - mean) / QUARTERS;
        }
        return Math.sqrt(variance) / mean;
    }
}
