package dev.cocomo.model.rating;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.WrittenAsText;

/**
 * A level, or a point part of the way from it to the next higher one.
 *
 * @param increment 0, 25, 50 or 75 percent of the way
 */
@WrittenAsText
public record Rating(Level level, int increment) implements Comparable<Rating> {
    public static final Rating NOMINAL = new Rating(Level.N, 0);
    public static final int STEPS_PER_LEVEL = 4;

    /** How many ratings there are from XL to XH+75. */
    public static final int STEPS = 7 * STEPS_PER_LEVEL;

    private static final String INCREMENTS = "an increment must be +25, +50 or +75";

    public Rating {
        if (increment < 0 || increment > 75 || increment % 25 != 0) {
            throw new InvalidInputException("", INCREMENTS);
        }
    }

    public static Rating of(Level level) {
        return new Rating(level, 0);
    }

    /** The inverse of {@link #step()}. */
    public static Rating atStep(int step) {
        return new Rating(Level.at(step / STEPS_PER_LEVEL), step % STEPS_PER_LEVEL * 25);
    }

    /** Reads {@code H}, {@code high}, {@code H+25} or {@code High + 25%}. */
    public static Rating parse(String text) {
        int plus = text.indexOf('+');
        if (plus < 0) {
            return of(Level.parse(text));
        }
        Level level = Level.parse(text.substring(0, plus));
        try {
            return new Rating(
                    level,
                    Integer.parseInt(text.substring(plus + 1).replace('%', ' ').strip()));
        } catch (NumberFormatException e) {
            throw new InvalidInputException("", INCREMENTS);
        }
    }

    /** Quarter levels above XL. */
    public int step() {
        return level.ordinal() * STEPS_PER_LEVEL + increment / 25;
    }

    @Override
    public int compareTo(Rating other) {
        return Integer.compare(step(), other.step());
    }

    @Override
    public String toString() {
        return increment == 0 ? level.name() : level.name() + "+" + increment;
    }
}
