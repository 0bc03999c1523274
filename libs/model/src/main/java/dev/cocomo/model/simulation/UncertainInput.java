package dev.cocomo.model.simulation;

import dev.cocomo.model.rating.RatingRange;

/** A figure or rating with a triangular distribution: never outside low and high, and most often near likely. */
final class UncertainInput {
    final String field;
    final String label;
    final double likely;
    private final double low;
    private final double high;
    private final double belowLikely;
    private final double rising;
    private final double falling;

    UncertainInput(String field, String label, double low, double likely, double high) {
        this.field = field;
        this.label = label;
        this.low = low;
        this.likely = likely;
        this.high = high;
        belowLikely = (likely - low) / (high - low);
        rising = (high - low) * (likely - low);
        falling = (high - low) * (high - likely);
    }

    /** A rating varies along its scale, in quarter levels. */
    static UncertainInput of(String field, String label, RatingRange range) {
        return new UncertainInput(
                field,
                label,
                range.low().step(),
                range.likely().step(),
                range.high().step());
    }

    /** The value that this fraction of draws falls below. */
    double quantile(double fraction) {
        double value = fraction < belowLikely
                ? low + Math.sqrt(fraction * rising)
                : high - Math.sqrt((1 - fraction) * falling);
        return value < low ? low : (value > high ? high : value);
    }
}
