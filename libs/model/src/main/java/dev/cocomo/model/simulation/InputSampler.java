package dev.cocomo.model.simulation;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/**
 * Draws the uncertain inputs, with one correlation between every two: each is read at the percentile of a normal
 * variate that is partly shared. They move together in their effect on effort, so a large size meets a weak team.
 */
final class InputSampler {
    private final UncertainInput[] inputs;
    private final boolean[] lowersEffort;
    private final double shared;
    private final double own;

    InputSampler(UncertainInput[] inputs, boolean[] lowersEffort, double correlation) {
        this.inputs = inputs;
        this.lowersEffort = lowersEffort;
        shared = Math.sqrt(correlation);
        own = Math.sqrt(1 - correlation);
    }

    void draw(Draw draw, SplittableRandom random) {
        if (shared == 0) {
            for (int i = 0; i < inputs.length; i++) {
                draw.values[i] = inputs[i].quantile(random.nextDouble());
            }
            return;
        }
        double common = shared * random.nextGaussian();
        for (int i = 0; i < inputs.length; i++) {
            double deviations = common + own * random.nextGaussian();
            draw.values[i] = inputs[i].quantile(Normal.below(lowersEffort[i] ? -deviations : deviations));
        }
    }

    /** The normal distribution from a table, good to 2e-6: the exact function would be most of a trial's cost. */
    private static final class Normal {
        private static final int REACH = 6;
        private static final int STEPS = 128;
        private static final double[] TABLE = IntStream.rangeClosed(-REACH * STEPS, REACH * STEPS + 1)
                .mapToDouble(step -> Erf.erfc(-step / (STEPS * Math.sqrt(2))) / 2)
                .toArray();

        static double below(double deviations) {
            double place = (Math.max(-REACH, Math.min(REACH, deviations)) + REACH) * STEPS;
            int index = (int) place;
            return TABLE[index] + (place - index) * (TABLE[index + 1] - TABLE[index]);
        }
    }
}
