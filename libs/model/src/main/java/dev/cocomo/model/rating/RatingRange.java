package dev.cocomo.model.rating;

import dev.cocomo.model.input.InvalidInputException;

/** A rating that may be uncertain. Point estimates use {@code likely}; a plain rating has all three the same. */
public record RatingRange(Rating low, Rating likely, Rating high) {
    public static final RatingRange NOMINAL = of(Rating.NOMINAL);

    public RatingRange {
        if (low.compareTo(likely) > 0 || likely.compareTo(high) > 0) {
            throw new InvalidInputException(
                    "",
                    "low, likely and high must rise along the scale XL, VL, L, N, H, VH, XH, but are " + low + ", "
                            + likely + " and " + high);
        }
    }

    public static RatingRange of(Rating rating) {
        return new RatingRange(rating, rating, rating);
    }

    public static RatingRange of(Level level) {
        return of(Rating.of(level));
    }

    public static RatingRange of(String rating) {
        return of(Rating.parse(rating));
    }

    public static RatingRange of(String low, String likely, String high) {
        return new RatingRange(Rating.parse(low), Rating.parse(likely), Rating.parse(high));
    }

    public boolean isPlain() {
        return low.equals(high);
    }

    @Override
    public String toString() {
        return isPlain() ? likely.toString() : low + " / " + likely + " / " + high;
    }
}
