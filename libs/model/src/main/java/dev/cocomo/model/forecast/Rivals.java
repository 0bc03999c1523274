package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.Flow.Day;
import dev.cocomo.model.forecast.Quantiles.Weighted;
import dev.cocomo.model.forecast.Replay.Checkpoint;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The two simpler methods that a backtest compares the forecast with. Each gives the log of the days until all known work is done, which scores better for them than aiming at 90% of it. */
final class Rivals {
    private static final int WEEKS = 12;
    private static final int WEEK = 7;
    private static final int TRIALS = 500;

    private Rivals() {}

    /** Earned value: one date, with no range. */
    static Quantiles elapsedOverShare(Checkpoint at) {
        Evidence evidence = at.evidence();
        double logDays = Math.log(evidence.elapsed() * (1 / evidence.shareDone() - 1));
        return new Quantiles(logDays, logDays, logDays, logDays);
    }

    /** What flow-metrics tools show: recent weeks are drawn at random until the known work is done. */
    static Quantiles throughput(Checkpoint at) {
        Standing standing = at.standing();
        double[] weeks = new double[(int) Math.min(WEEKS, at.evidence().elapsed() / WEEK)];
        for (Day day : standing.done()) {
            int week = (int) (standing.daysSince(day.date()) / WEEK);
            if (week < weeks.length) {
                weeks[week] += day.work().points(standing.size());
            }
        }
        double points = standing.points() - standing.pointsDone();
        SplittableRandom random = new SplittableRandom(standing.today().toEpochDay());
        return Quantiles.of(IntStream.range(0, TRIALS)
                .mapToObj(trial -> new Weighted(Math.log(daysFor(points, weeks, random)), 1))
                .toList());
    }

    private static double daysFor(double points, double[] weeks, SplittableRandom random) {
        double left = points;
        int days = 0;
        while (left > 0 && days < Constants.MOST_DAYS) {
            left -= weeks[random.nextInt(weeks.length)];
            days += WEEK;
        }
        return days;
    }
}
