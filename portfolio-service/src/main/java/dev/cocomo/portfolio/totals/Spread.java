package dev.cocomo.portfolio.totals;

import dev.cocomo.portfolio.ledger.ExactSum;

/** The running sums from which the distribution of a total of uncertain amounts follows, for any correlation. */
final class Spread {
    private final ExactSum settled = new ExactSum();
    private final ExactSum means = new ExactSum();
    private final ExactSum deviations = new ExactSum();
    private final ExactSum variances = new ExactSum();

    void countSettled(double amount, int sign) {
        settled.add(sign * amount);
    }

    void count(double mean, double variation, int sign) {
        double deviation = mean * variation;
        means.add(sign * mean);
        deviations.add(sign * deviation);
        variances.add(sign * deviation * deviation);
    }

    ExactSum settled() {
        return settled;
    }

    Moments moments() {
        return new Moments(settled.value(), means.value(), deviations.value(), variances.value());
    }

    record Moments(double settled, double mean, double deviations, double variances) {
        static final Moments NONE = new Moments(0, 0, 0, 0);

        /** The 90th percentile of the standard normal distribution. */
        private static final double Z90 = 1.2815515655446004;

        Moments plus(Moments other, double rate) {
            return new Moments(
                    settled + rate * other.settled,
                    mean + rate * other.mean,
                    deviations + rate * other.deviations,
                    variances + rate * rate * other.variances);
        }

        /** Those of the log-normal distribution that has the total's mean and variance (Fenton and Wilkinson). */
        Percentiles percentiles(double correlation) {
            if (mean * mean == 0) {
                return new Percentiles(settled, settled, settled);
            }
            double variance = (1 - correlation) * variances + correlation * deviations * deviations;
            double logVariance = StrictMath.log1p(variance / (mean * mean));
            double median = mean * StrictMath.exp(-logVariance / 2);
            double factor = StrictMath.exp(Z90 * Math.sqrt(logVariance));
            return new Percentiles(settled + median / factor, settled + median, settled + median * factor);
        }
    }
}
