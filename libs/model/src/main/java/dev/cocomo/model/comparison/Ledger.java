package dev.cocomo.model.comparison;

import dev.cocomo.model.estimate.Totals;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds up each cause's effort and cost over the modules. */
final class Ledger {
    /** Below this share of the figures compared, a part is rounding and not a cause. */
    private static final double NOISE = 1e-12;

    record Key(Cause cause, @Nullable String driver) {
        static Key of(Cause cause) {
            return new Key(cause, null);
        }
    }

    private final Map<Key, double[]> sums = new LinkedHashMap<>();

    void add(Key key, double effortPm, double cost) {
        double[] sum = sums.computeIfAbsent(key, unused -> new double[2]);
        sum[0] += effortPm;
        sum[1] += cost;
    }

    /** Largest first. The largest part takes up the rounding, so that the parts add up to the change. */
    List<Contribution> close(Totals before, Totals after) {
        double effortNoise = NOISE * (before.effortPm() + after.effortPm());
        double costNoise = NOISE * (before.cost() + after.cost());
        sums.values().removeIf(sum -> Math.abs(sum[0]) <= effortNoise && Math.abs(sum[1]) <= costNoise);
        settle(0, after.effortPm() - before.effortPm());
        settle(1, after.cost() - before.cost());
        return sums.entrySet().stream()
                .map(entry -> new Contribution(
                        entry.getKey().cause(),
                        entry.getKey().driver(),
                        label(entry.getKey()),
                        entry.getValue()[0] + 0.0,
                        entry.getValue()[1] + 0.0))
                .sorted(Comparator.<Contribution>comparingDouble(part -> -Math.abs(part.effortPm()))
                        .thenComparing(Contribution::label))
                .toList();
    }

    private void settle(int figure, double change) {
        double rest =
                change - sums.values().stream().mapToDouble(sum -> sum[figure]).sum();
        sums.values().stream()
                .max(Comparator.comparingDouble(sum -> Math.abs(sum[figure])))
                .ifPresent(largest -> largest[figure] += rest);
    }

    private static String label(Key key) {
        return switch (key.cause()) {
            case SIZE -> "Size";
            case DRIVER -> Objects.requireNonNull(key.driver());
            case SCALE_FACTORS -> "Scale factors";
            case SCHEDULE -> "Schedule (SCED)";
            case HOURS -> "Hours per person-month";
            case STAGE -> "Stage";
            case LABOR_RATES -> "Labour rates";
            case MODEL -> "Model";
            case ANALOGY -> "Similar projects";
        };
    }
}
