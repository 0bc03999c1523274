package dev.cocomo.model.rating;

import java.util.Map;
import java.util.OptionalDouble;

/** How often the goals of a key process area are met. */
public enum Compliance {
    ALMOST_ALWAYS(100),
    FREQUENTLY(75),
    ABOUT_HALF(50),
    OCCASIONALLY(25),
    RARELY(1),
    DOES_NOT_APPLY(0),
    DONT_KNOW(0);

    private final int score;

    Compliance(int score) {
        this.score = score;
    }

    /** The equivalent process maturity level, 0 (PMAT VL) to 5 (XH); empty if no answer carries a score. */
    public static OptionalDouble maturityLevel(Map<ProcessArea, Compliance> answers) {
        if (answers.isEmpty()) {
            return OptionalDouble.empty();
        }
        int sum = 0;
        int scored = 0;
        for (Compliance answer : answers.values()) {
            sum += answer.score;
            scored += answer.score > 0 ? 1 : 0;
        }
        return scored == 0 ? OptionalDouble.empty() : OptionalDouble.of(5.0 * sum / scored / 100);
    }
}
