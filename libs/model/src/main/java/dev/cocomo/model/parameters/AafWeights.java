package dev.cocomo.model.parameters;

import dev.cocomo.model.input.Checks;

/** How much changed design, changed code and repeated integration each count in the adaptation adjustment factor. */
public record AafWeights(double dm, double cm, double im) {
    public AafWeights {
        new Checks()
                .between("dm", dm, 0, 1)
                .between("cm", cm, 0, 1)
                .between("im", im, 0, 1)
                .done();
    }
}
