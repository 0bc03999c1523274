package dev.cocomo.model.levelling;

import java.util.List;

/** A choice as the search sees it: its cost, its days, and what it takes of each cell that could be overloaded. */
final class Option {
    /** What it costs to look at an option at all. */
    private static final int OVERHEAD = 12;

    final int delayMonths;
    final long cost;
    final long start;
    final long finish;
    final int steps;

    private final Run[] runs;

    /** The amounts from {@code from} until {@code to}, of which the one at {@code i} falls in cell {@code i + shift}. */
    static final class Run {
        private final double[] amounts;
        private final int from;
        private final int to;
        private final int shift;

        Run(double[] amounts, int from, int to, int shift) {
            this.amounts = amounts;
            this.from = from;
            this.to = to;
            this.shift = shift;
        }
    }

    Option(Choice choice, int priority, List<Run> runs) {
        delayMonths = choice.delayMonths();
        cost = (long) priority * delayMonths;
        start = choice.start().toEpochDay();
        finish = choice.finish().toEpochDay();
        steps = OVERHEAD + runs.stream().mapToInt(run -> run.to - run.from).sum();
        this.runs = runs.toArray(Run[]::new);
    }

    void addTo(double[] cells, double times) {
        for (Run run : runs) {
            for (int i = run.from; i < run.to; i++) {
                cells[i + run.shift] += times * run.amounts[i];
            }
        }
    }

    /** What all that it takes comes to at these prices. */
    double priced(double[] prices) {
        double sum = 0;
        for (Run run : runs) {
            for (int i = run.from; i < run.to; i++) {
                sum += prices[i + run.shift] * run.amounts[i];
            }
        }
        return sum;
    }

    /** What the overload that it would add comes to at these prices. An excess is negative where there is room. */
    double fine(double[] excess, double[] prices) {
        double sum = 0;
        for (Run run : runs) {
            for (int i = run.from; i < run.to; i++) {
                double amount = run.amounts[i];
                double over = excess[i + run.shift] + amount;
                if (over > 0) {
                    sum += prices[i + run.shift] * (over < amount ? over : amount);
                }
            }
        }
        return sum;
    }
}
