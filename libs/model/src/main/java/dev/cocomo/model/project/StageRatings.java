package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.Ratings;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ratings, parted into those that count at a stage and those that are kept for another. */
record StageRatings(Map<Driver, RatingRange> counted, Map<Driver, RatingRange> kept) {

    static StageRatings at(Stage stage, Map<Driver, RatingRange> counted, @Nullable Map<Driver, RatingRange> kept) {
        Map<Driver, RatingRange> all = new HashMap<>(kept == null ? Map.of() : kept);
        all.putAll(counted);
        StageRatings parted = new StageRatings(new HashMap<>(), new HashMap<>());
        all.forEach((driver, range) -> (stage.rates(driver) ? parted.counted : parted.kept).put(driver, range));
        return parted;
    }

    /** Kept ratings as a record holds them: absent when there are none. */
    static @Nullable Map<Driver, RatingRange> checked(Checks checks, @Nullable Map<Driver, RatingRange> kept) {
        if (kept == null || kept.isEmpty()) {
            return null;
        }
        Ratings<Driver> ratings = Ratings.of(kept);
        checks.that(!ratings.containsKey(Driver.SCED), "keptRatings.SCED", "is the project's schedule at every stage");
        ratings.check(checks, "keptRatings.");
        return ratings;
    }
}
