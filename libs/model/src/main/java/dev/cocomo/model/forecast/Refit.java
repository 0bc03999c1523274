package dev.cocomo.model.forecast;

import dev.cocomo.model.forecast.Constants.Delay;
import dev.cocomo.model.forecast.Constants.Spread;
import dev.cocomo.model.forecast.Quantiles.Weighted;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.PowellOptimizer;

/** Fits the forecast's constants by the normal likelihood of the log of the days left. */
final class Refit {
    private static final int CONSTANTS = 9;
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_EVALUATIONS = 200_000;

    /** Forecasts are given early on too, but they matter less there, since an estimate leads. */
    private static final double EARLY_WEIGHT = 0.25;

    private record Sample(Evidence evidence, double logDays, double weight) {
        double error(Constants constants) {
            return (logDays - constants.centre(evidence)) / constants.spread().of(evidence);
        }

        double misfit(Constants constants) {
            return weight * (Math.log(constants.spread().of(evidence)) + Math.pow(error(constants), 2) / 2);
        }
    }

    private Refit() {}

    static Constants to(List<Replay> replays) {
        List<Sample> samples = samples(replays);
        double[] best = new PowellOptimizer(TOLERANCE, TOLERANCE)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new ObjectiveFunction(point -> misfit(samples, constants(point, Quantiles.NORMAL))),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[CONSTANTS]))
                .getPoint();
        Constants fitted = constants(best, Quantiles.NORMAL);
        return constants(
                best,
                Quantiles.of(samples.stream()
                        .map(sample -> new Weighted(sample.error(fitted), sample.weight()))
                        .toList()));
    }

    /** The weights keep a large source, or a long project, from deciding the fit alone. */
    private static List<Sample> samples(List<Replay> replays) {
        Map<String, Integer> bySource = replays.stream()
                .collect(Collectors.toMap(
                        Replay::source, replay -> replay.checkpoints().size(), Integer::sum));
        return replays.stream()
                .flatMap(replay -> {
                    double weight = 1
                            / Math.sqrt((double) bySource.getOrDefault(replay.source(), 1)
                                    * replay.checkpoints().size());
                    return replay.checkpoints().stream()
                            .map(at -> new Sample(
                                    at.evidence(),
                                    Math.log(at.daysLeft()),
                                    at.isScored() ? weight : weight * EARLY_WEIGHT));
                })
                .toList();
    }

    private static double misfit(List<Sample> samples, Constants constants) {
        double sum =
                samples.stream().mapToDouble(sample -> sample.misfit(constants)).sum();
        return Double.isFinite(sum) ? sum : Double.MAX_VALUE;
    }

    private static Constants constants(double[] x, Quantiles z) {
        return new Constants(x[0], new Delay(x[1], x[2], x[3], x[4]), new Spread(x[5], x[6], x[7], x[8]), z);
    }
}
