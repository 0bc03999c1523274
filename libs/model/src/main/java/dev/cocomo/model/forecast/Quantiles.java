package dev.cocomo.model.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Four percentiles: of the log of the days left, or of a forecast's errors. */
public record Quantiles(double p10, double p50, double p85, double p90) {
    static final Quantiles NORMAL = new Quantiles(-1.2816, 0, 1.0364, 1.2816);

    record Weighted(double value, double weight) {}

    /** Each is the least value at which the weights add up to its share. */
    static Quantiles of(List<Weighted> values) {
        List<Weighted> sorted = values.stream()
                .sorted(Comparator.comparingDouble(Weighted::value))
                .toList();
        double total = sorted.stream().mapToDouble(Weighted::weight).sum();
        return new Quantiles(0.10, 0.50, 0.85, 0.90).map(share -> reaching(sorted, share * total));
    }

    Quantiles map(DoubleUnaryOperator change) {
        return new Quantiles(
                change.applyAsDouble(p10),
                change.applyAsDouble(p50),
                change.applyAsDouble(p85),
                change.applyAsDouble(p90));
    }

    /** These, moved a share of the way to the others. */
    Quantiles towards(Quantiles other, double share) {
        return new Quantiles(
                p10 + share * (other.p10 - p10),
                p50 + share * (other.p50 - p50),
                p85 + share * (other.p85 - p85),
                p90 + share * (other.p90 - p90));
    }

    Quantiles withMiddleAtLeast(double least) {
        return new Quantiles(p10, Math.max(p50, least), Math.max(p85, least), Math.max(p90, least));
    }

    double width() {
        return p90 - p10;
    }

    private static double reaching(List<Weighted> sorted, double weight) {
        double sum = 0;
        for (Weighted each : sorted) {
            sum += each.weight();
            if (sum >= weight * (1 - 1e-12)) {
                return each.value();
            }
        }
        throw new IllegalArgumentException("There are no values");
    }
}
