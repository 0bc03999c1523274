package dev.cocomo.model.forecast;

/**
 * The forecast's equation, with its fitted constants. The days left are those that the known work takes at its recent
 * pace, plus a delay for stalls and for work that has not been filed yet.
 *
 * @param z the percentiles of the errors, in units of the spread
 */
public record Constants(double steady, Delay delay, Spread spread, Quantiles z) {
    /** What {@code cocomo backtest --refit} gives on the public backlogs; see docs/forecast.md. */
    public static final Constants SHIPPED = new Constants(
            -0.04,
            new Delay(0.11, 0.43, 2.36, 2.05),
            new Spread(-0.11, -0.14, 0.58, 0.62),
            new Quantiles(-1.23, 0.06, 1.07, 1.29));

    static final int MOST_DAYS = 3650;

    /** The weights in the log of the delay. */
    public record Delay(double base, double unsteadiness, double recentScope, double idleShare) {
        double days(Evidence evidence) {
            double factor = Math.exp(base
                    + unsteadiness * evidence.unsteadiness()
                    + recentScope * evidence.recentScope()
                    + idleShare * evidence.idleShare());
            return factor * evidence.elapsed() / Math.pow(evidence.itemsDone() * evidence.effectiveItems(), 0.25);
        }
    }

    /** The weights in the log of the spread. */
    public record Spread(double base, double logItemsDone, double shareDone, double unsteadiness) {
        double of(Evidence evidence) {
            return Math.exp(base
                    + logItemsDone * Math.log(evidence.itemsDone())
                    + shareDone * evidence.shareDone()
                    + unsteadiness * evidence.unsteadiness());
        }
    }

    double centre(Evidence evidence) {
        return Math.log(Math.exp(steady) * evidence.steadyDays() + delay.days(evidence));
    }

    /** The log of the days left. */
    Quantiles forecast(Evidence evidence) {
        double centre = centre(evidence);
        double scale = spread.of(evidence);
        return z.map(error -> centre + scale * error);
    }

    /** The log of the days left as they are told: the likely date is never before the optimistic one. */
    Quantiles forecast(Evidence evidence, Experience experience) {
        return experience
                .pool(forecast(evidence))
                .withMiddleAtLeast(Math.log(evidence.steadyDays()))
                .map(logDays -> Math.min(logDays, Math.log(MOST_DAYS)));
    }

    static long wholeDays(double logDays) {
        return Math.max(1, (long) Math.ceil(Math.exp(logDays) - 1e-6));
    }
}
