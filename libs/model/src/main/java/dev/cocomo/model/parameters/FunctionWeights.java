package dev.cocomo.model.parameters;

import dev.cocomo.model.input.Checks;

/** The function points that one function of a type is worth, by its complexity. */
public record FunctionWeights(double low, double average, double high) {
    public FunctionWeights {
        new Checks()
                .between("low", low, 0, 1000)
                .between("average", average, 0, 1000)
                .between("high", high, 0, 1000)
                .done();
    }
}
