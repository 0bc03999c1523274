package dev.cocomo.model.rating;

import dev.cocomo.model.input.Checks;
import java.util.List;

/** Something that is rated on a stretch of the scale: a cost driver or a scale factor. */
public interface Rated {
    String name();

    Level lowest();

    Level highest();

    /** The levels it can take, lowest first. */
    default List<Level> levels() {
        return List.of(Level.values()).subList(lowest().ordinal(), highest().ordinal() + 1);
    }

    /** There is no increment above the highest level, since there is nothing to move towards. */
    default boolean allows(Rating rating) {
        int step = rating.step();
        return step >= lowest().ordinal() * Rating.STEPS_PER_LEVEL
                && step <= highest().ordinal() * Rating.STEPS_PER_LEVEL;
    }

    /** The rating itself if it is allowed, or else the end of the scale that it lies beyond. */
    default Rating nearest(Rating rating) {
        if (allows(rating)) {
            return rating;
        }
        return Rating.of(rating.level().compareTo(lowest()) < 0 ? lowest() : highest());
    }

    /** Reports a range that reaches off this scale, as the field {@code prefix + name}. */
    default void check(Checks checks, String prefix, String name, RatingRange range) {
        Rating suspect = allows(range.low()) ? range.high() : range.low();
        if (!allows(suspect)) {
            checks.fail(
                    prefix + name,
                    name() + " has no rating " + suspect + "; it runs from " + lowest() + " to " + highest());
        }
    }
}
