package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;

/** How many functions of one type there are at each complexity. */
public record FunctionCounts(
        @WhenOmitted("0") Amount low,
        @WhenOmitted("0") Amount average,
        @WhenOmitted("0") Amount high) {
    public FunctionCounts {
        Checks checks = new Checks();
        low.check(checks, "low", 0, Size.MOST_ITEMS);
        average.check(checks, "average", 0, Size.MOST_ITEMS);
        high.check(checks, "high", 0, Size.MOST_ITEMS);
        checks.done();
    }

    public static FunctionCounts of(double low, double average, double high) {
        return new FunctionCounts(Amount.of(low), Amount.of(average), Amount.of(high));
    }
}
