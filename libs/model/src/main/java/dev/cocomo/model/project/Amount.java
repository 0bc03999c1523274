package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;

/** A size figure that may be uncertain. Point estimates use {@code likely}; a plain figure has all three the same. */
public record Amount(double low, double likely, double high) {
    public static final Amount ZERO = of(0);

    public Amount {
        if (low > likely || likely > high) {
            throw new InvalidInputException(
                    "",
                    "low, likely and high must be in rising order, but are " + Words.number(low) + ", "
                            + Words.number(likely) + " and " + Words.number(high));
        }
        // Adding zero turns -0.0 into 0.0, which would otherwise be unequal and print with a sign.
        low += 0.0;
        likely += 0.0;
        high += 0.0;
    }

    public static Amount of(double value) {
        return new Amount(value, value, value);
    }

    public boolean isPlain() {
        return low == high;
    }

    public Amount plus(double more) {
        return new Amount(low + more, likely + more, high + more);
    }

    /** Reports the first of the three figures that is out of bounds or not a number. */
    void check(Checks checks, String field, double least, double most) {
        double end = low >= least ? high : low;
        checks.between(field, likely >= least && likely <= most ? end : likely, least, most);
    }

    @Override
    public String toString() {
        return isPlain()
                ? Words.number(likely)
                : Words.number(low) + " / " + Words.number(likely) + " / " + Words.number(high);
    }
}
