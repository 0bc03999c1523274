package dev.cocomo.model.calibration;

import dev.cocomo.model.parameters.Parameters;

/** The coefficients and exponents of the effort and schedule equations. */
public record Constants(double a, double b, double c, double d) {

    public static Constants of(Parameters parameters) {
        return new Constants(parameters.a(), parameters.b(), parameters.c(), parameters.d());
    }
}
