package dev.cocomo.model.levelling;

import java.util.Arrays;

/**
 * A Lagrangian lower bound. Each cell gets a price in place of its limit, so that each project can pick its cheapest
 * option by itself. What they pay, less the worth of all the room, is a bound at any prices, and the prices are moved
 * along an average of subgradients to raise it.
 */
final class Relaxation {
    /** What is bounded. */
    enum Of {
        /** The cost of picks that fit. */
        COST(1, Double.POSITIVE_INFINITY),
        /** The overload of any picks. */
        OVERLOAD(0, 1);

        private final int costWeight;
        private final double highestPrice;

        Of(int costWeight, double highestPrice) {
            this.costWeight = costWeight;
            this.highestPrice = highestPrice;
        }
    }

    private static final double ROUNDING = 1e-6;

    private final Puzzle puzzle;
    private final Of of;
    private final Steps steps;
    private double[] prices;
    private double bound;

    Relaxation(Puzzle puzzle, Of of, Steps steps) {
        this(puzzle, of, steps, new double[puzzle.room.length]);
    }

    private Relaxation(Puzzle puzzle, Of of, Steps steps, double[] prices) {
        this.puzzle = puzzle;
        this.of = of;
        this.steps = steps;
        this.prices = prices;
    }

    /** One that starts from these prices, and leaves them as they are. */
    Relaxation branch() {
        return new Relaxation(puzzle, of, steps, prices);
    }

    double price(int cell) {
        return prices[cell];
    }

    double bound() {
        return bound - ROUNDING;
    }

    /** Works out the bound for the options that are open, and tries so many times to raise it to a target. */
    void raise(Option[][] open, double target, int tries) {
        double[] direction = new double[prices.length];
        bound = evaluate(open, prices, direction);
        double[] slope = new double[prices.length];
        int patience = 1 + tries / 50;
        double blend = Math.max(0.05, 0.5 / patience);
        double stride = 1;
        int failures = 0;
        for (int attempt = 0; attempt < tries && bound < target && steps.within(1); attempt++) {
            double[] tried = moved(direction, stride * (target - bound));
            double value = evaluate(open, tried, slope);
            for (int cell = 0; cell < slope.length; cell++) {
                direction[cell] += blend * (slope[cell] - direction[cell]);
            }
            if (value > bound) {
                bound = value;
                prices = tried;
                stride = Math.min(2, stride * 1.2);
                failures = 0;
            } else if (++failures % patience == 0) {
                stride *= 0.6;
            }
        }
    }

    /** Takes out the options with which the bound, as last raised, would pass a limit. False if it does anyway. */
    boolean keepWithin(Option[][] open, double limit) {
        if (bound() > limit) {
            return false;
        }
        for (int project = 0; project < open.length; project++) {
            if (open[project].length > 1) {
                double dearest = value(cheapest(open[project], prices), prices) + limit - bound();
                open[project] = Arrays.stream(open[project])
                        .filter(option -> value(option) <= dearest)
                        .toArray(Option[]::new);
            }
        }
        return true;
    }

    double value(Option option) {
        return value(option, prices);
    }

    private double value(Option option, double[] at) {
        steps.take(option.steps);
        return of.costWeight * option.cost + option.priced(at);
    }

    private Option cheapest(Option[] options, double[] at) {
        Option cheapest = options[0];
        double least = options.length == 1 ? 0 : value(cheapest, at);
        for (int i = 1; i < options.length && of.costWeight * options[i].cost < least; i++) {
            double value = value(options[i], at);
            if (value < least) {
                least = value;
                cheapest = options[i];
            }
        }
        return cheapest;
    }

    /** The bound at some prices. Its subgradient, the excess of each cell, is left in {@code slope}. */
    private double evaluate(Option[][] open, double[] at, double[] slope) {
        Arrays.setAll(slope, cell -> -puzzle.room[cell]);
        double value = 0;
        for (Option[] options : open) {
            Option pick = cheapest(options, at);
            pick.addTo(slope, 1);
            steps.take(pick.steps);
            value += of.costWeight * pick.cost;
        }
        for (int cell = 0; cell < slope.length; cell++) {
            value += at[cell] * slope[cell];
        }
        steps.take(8L * slope.length);
        return value;
    }

    /** The prices at which the bound would gain so much, if it went on rising as it does here. */
    private double[] moved(double[] direction, double gain) {
        double squares = 0;
        for (int cell = 0; cell < prices.length; cell++) {
            if (direction[cell] > 0 ? prices[cell] < of.highestPrice : prices[cell] > 0) {
                squares += direction[cell] * direction[cell];
            }
        }
        // A direction that has all but vanished would give prices so high that rounding swamps the bound.
        double step = gain / Math.max(squares, 1e-3);
        double[] moved = new double[prices.length];
        for (int cell = 0; cell < prices.length; cell++) {
            moved[cell] = Math.max(0, Math.min(of.highestPrice, prices[cell] + step * direction[cell]));
        }
        return moved;
    }
}
