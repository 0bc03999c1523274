package dev.cocomo.model.phase;

import dev.cocomo.model.input.Words;

/** The two ways of dividing a project into phases. */
public enum Lifecycle {
    WATERFALL,
    /** MBASE, whose phases are those of the Rational Unified Process. */
    MBASE;

    public static Lifecycle parse(String text) {
        return Words.constant(Lifecycle.class, text);
    }
}
