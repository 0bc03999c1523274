package dev.cocomo.portfolio.comparison;

import dev.cocomo.portfolio.ledger.ExactSum;
import java.util.List;
import java.util.stream.Stream;

/** How a total got from {@code before} to {@code after}: the four figures between them add up to the difference. */
public record Bridge(
        double before, double added, double removed, double recalibration, double projectChanges, double after) {
    /** Running totals carry rounding errors. A remainder this small beside them is one of those, not a change. */
    private static final double ROUNDING = 1e-12;

    static Bridge added(double amount) {
        return new Bridge(0, amount, 0, 0, 0, amount);
    }

    static Bridge removed(double amount) {
        return new Bridge(amount, 0, 0 - amount, 0, 0, 0);
    }

    /** The last two are the running totals of what changes of model had done at either time. */
    static Bridge changed(double before, double after, double modelsBefore, double modelsAfter) {
        double models = modelsAfter - modelsBefore;
        double rest = after - before - models;
        double scale = before + after + Math.abs(modelsBefore) + Math.abs(modelsAfter);
        return models != 0 && Math.abs(rest) <= ROUNDING * scale
                ? new Bridge(before, 0, 0, after - before, 0, after)
                : new Bridge(before, 0, 0, models, rest, after);
    }

    public double difference() {
        return after - before;
    }

    /** Adds bridges up without rounding. */
    static final class Sum {
        private final List<ExactSum> parts =
                Stream.generate(ExactSum::new).limit(6).toList();

        void add(Bridge bridge, double rate) {
            double[] figures = {
                bridge.before, bridge.added, bridge.removed, bridge.recalibration, bridge.projectChanges, bridge.after
            };
            for (int i = 0; i < figures.length; i++) {
                parts.get(i).add(rate * figures[i]);
            }
        }

        Bridge value() {
            double[] sums = parts.stream().mapToDouble(ExactSum::value).toArray();
            return new Bridge(sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]);
        }
    }
}
