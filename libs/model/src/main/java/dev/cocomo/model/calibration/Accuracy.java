package dev.cocomo.model.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How close estimates of effort, or of schedule, came to the actuals. A relative error is |estimate - actual| / actual. Shares are
 * fractions from 0 to 1.
 *
 * @param projectCount how many projects were tested
 * @param pred25 the share with a relative error of at most 25%
 * @param pred30 the share with a relative error of at most 30%
 * @param meanAbsoluteLogError the mean of |ln(estimate / actual)|, which counts half and double alike
 * @param meanLogError the mean of ln(estimate / actual); below 0 the estimates run low
 * @param intervalCoverage the share inside their 80% interval; missing where there is none
 * @param classicRangeCoverage the share between the optimistic and the pessimistic estimate
 */
public record Accuracy(
        int projectCount,
        double pred25,
        double pred30,
        double medianRelativeError,
        double meanRelativeError,
        double meanAbsoluteLogError,
        double meanLogError,
        @Nullable Double intervalCoverage,
        double classicRangeCoverage) {

    static Accuracy of(List<Trial> trials) {
        double[] relative = trials.stream().mapToDouble(Trial::relativeError).toArray();
        List<Trial> withInterval =
                trials.stream().filter(trial -> trial.inInterval() != null).toList();
        return new Accuracy(
                trials.size(),
                share(trials, trial -> trial.relativeError() <= 0.25),
                share(trials, trial -> trial.relativeError() <= 0.30),
                median(relative),
                Arrays.stream(relative).average().orElseThrow(),
                trials.stream()
                        .mapToDouble(trial -> Math.abs(trial.logError()))
                        .average()
                        .orElseThrow(),
                trials.stream().mapToDouble(Trial::logError).average().orElseThrow(),
                withInterval.isEmpty() ? null : share(withInterval, trial -> Boolean.TRUE.equals(trial.inInterval())),
                share(trials, Trial::inClassicRange));
    }

    private static double share(List<Trial> trials, Predicate<Trial> test) {
        return (double) trials.stream().filter(test).count() / trials.size();
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** One estimate held against its actual. */
    record Trial(double estimate, double actual, @Nullable Boolean inInterval, boolean inClassicRange) {

        double relativeError() {
            return Math.abs(estimate - actual) / actual;
        }

        double logError() {
            return Math.log(estimate / actual);
        }
    }
}
