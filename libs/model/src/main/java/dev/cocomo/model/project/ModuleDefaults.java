package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.Ratings;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a project's modules take where they say nothing themselves.
 *
 * @param laborRate 0 for none
 * @param keptRatings those of another stage, which do not count
 */
public record ModuleDefaults(
        @WhenOmitted("0") double laborRate,
        Map<Driver, RatingRange> ratings,
        @Nullable Map<Driver, RatingRange> keptRatings) {
    public static final ModuleDefaults NONE = of(0, Map.of());

    public ModuleDefaults {
        Ratings<Driver> rated = Ratings.of(ratings);
        Checks checks = ProjectChecks.rateAndRatings(new Checks(), laborRate, rated);
        keptRatings = StageRatings.checked(checks, keptRatings);
        checks.done();
        laborRate += 0.0;
        ratings = rated;
    }

    public static ModuleDefaults of(double laborRate, Map<Driver, RatingRange> ratings) {
        return new ModuleDefaults(laborRate, ratings, null);
    }

    /** The module with these written into it, wherever it has no value of its own. */
    public ProjectModule fill(ProjectModule module) {
        ProjectModule filled = laborRate == 0 || module.hasOwnLaborRate() ? module : module.withLaborRate(laborRate);
        if (ratings.isEmpty()) {
            return filled;
        }
        Map<Driver, RatingRange> all = new HashMap<>(ratings);
        all.putAll(module.ratings());
        return filled.withRatings(all);
    }

    ModuleDefaults atStage(Stage stage) {
        StageRatings parted = StageRatings.at(stage, ratings, keptRatings);
        return new ModuleDefaults(laborRate, parted.counted(), parted.kept());
    }
}
