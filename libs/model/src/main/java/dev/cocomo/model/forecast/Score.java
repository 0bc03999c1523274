package dev.cocomo.model.forecast;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How one method fared over some checkpoints.
 *
 * @param score the mean interval score of the log of the days left: the width of the 80% range, plus ten times the
 *     distance by which it missed. Lower is better
 * @param coveragePercent how many outcomes the 80% range held
 * @param widthRatio the median of the range's high end over its low end
 * @param errorRatio the median factor between the likely days and the real ones
 */
public record Score(Contender method, double score, double coveragePercent, double widthRatio, double errorRatio) {
    /** 2 / (1 - 0.8), which makes the true 10th and 90th percentiles the best answer. */
    private static final double PENALTY = 10;

    public enum Contender {
        FORECAST("The forecast"),
        FORECAST_POOLED("The forecast, pooled with earlier ones"),
        THROUGHPUT_MONTE_CARLO("Throughput Monte Carlo"),
        ELAPSED_OVER_SHARE("Elapsed time over share done"),
        REFITTED("Refitted to these projects"),
        REFITTED_TO_OTHER_SOURCES("Refitted to the other sources"),
        REFITTED_TO_OTHER_SOURCES_POOLED("Refitted to the other sources, pooled");

        private final String title;

        Contender(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public boolean givesRange() {
            return this != ELAPSED_OVER_SHARE;
        }
    }

    /** A forecast in whole days, as it would have been told, and the days that were really left. */
    record Trial(double low, double likely, double high, double actual) {
        static Trial of(Quantiles logDays, double actual) {
            Quantiles days = logDays.map(log -> (double) Math.min(Constants.MOST_DAYS, Constants.wholeDays(log)));
            return new Trial(days.p10(), days.p50(), days.p90(), actual);
        }

        double miss() {
            return Math.max(0, Math.max(Math.log(low / actual), Math.log(actual / high)));
        }
    }

    static Score of(Contender method, List<Trial> trials) {
        return new Score(
                method,
                mean(trials.stream()
                        .mapToDouble(trial -> Math.log(trial.high() / trial.low()) + PENALTY * trial.miss())),
                mean(trials.stream().mapToDouble(trial -> trial.miss() == 0 ? 100 : 0)),
                median(trials.stream().mapToDouble(trial -> trial.high() / trial.low())),
                Math.exp(median(
                        trials.stream().mapToDouble(trial -> Math.abs(Math.log(trial.actual() / trial.likely()))))));
    }

    private static double mean(DoubleStream values) {
        return values.average().orElseThrow();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
