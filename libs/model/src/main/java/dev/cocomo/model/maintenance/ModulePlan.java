package dev.cocomo.model.maintenance;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.Ratings;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What differs for one module from the rest of a {@link MaintenancePlan}, whose fields these mirror. */
public record ModulePlan(
        String name,
        @Nullable Double addedPercent,
        @Nullable Double modifiedPercent,
        @Nullable Double addedSloc,
        @Nullable Double modifiedSloc,
        @Nullable Double deliveredSloc,
        @Nullable Double su,
        @Nullable Double unfm,
        @Nullable Double laborRate,
        Map<Driver, RatingRange> ratings) {

    public ModulePlan {
        new PlanChecks(new Checks().name("name", name))
                .change("added", addedPercent, addedSloc)
                .change("modified", modifiedPercent, modifiedSloc)
                .rest(deliveredSloc, su, unfm, laborRate, ratings)
                .done();
        ratings = Ratings.of(ratings);
    }

    /** Overrides nothing. */
    public static ModulePlan of(String name) {
        return new ModulePlan(name, null, null, null, null, null, null, null, null, Map.of());
    }

    boolean givesAdded() {
        return addedPercent != null || addedSloc != null;
    }

    boolean givesModified() {
        return modifiedPercent != null || modifiedSloc != null;
    }

    ModulePlan withName(String value) {
        return new ModulePlan(
                value,
                addedPercent,
                modifiedPercent,
                addedSloc,
                modifiedSloc,
                deliveredSloc,
                su,
                unfm,
                laborRate,
                ratings);
    }
}
