package dev.cocomo.model.phase;

import dev.cocomo.model.equation.Interpolation;
import dev.cocomo.model.input.Sheet;

/** A named percentage that varies with size: linearly between the published sizes, and not at all beyond them. */
final class PercentRow {
    private static final double[] SIZES = {2_000, 8_000, 32_000, 128_000, 512_000};

    final String name;
    private final double[] percents;

    PercentRow(String name, String values) {
        this.name = name;
        this.percents = Sheet.numbers(values);
    }

    double at(double sloc) {
        if (sloc <= SIZES[0]) {
            return percents[0];
        }
        for (int i = 1; i < percents.length; i++) {
            if (sloc < SIZES[i]) {
                double along = (sloc - SIZES[i - 1]) / (SIZES[i] - SIZES[i - 1]);
                return Interpolation.linear(percents[i - 1], percents[i], along);
            }
        }
        return percents[percents.length - 1];
    }
}
