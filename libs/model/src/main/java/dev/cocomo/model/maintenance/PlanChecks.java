package dev.cocomo.model.maintenance;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.Ratings;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The limits that a plan and its per-module overrides share. */
final class PlanChecks {
    private final Checks checks;

    PlanChecks(Checks checks) {
        this.checks = checks;
    }

    PlanChecks change(String kind, @Nullable Double percent, @Nullable Double sloc) {
        checks.that(percent == null || sloc == null, kind + "Sloc", "give this or " + kind + "Percent, not both");
        return upTo(kind + "Percent", percent, 100).upTo(kind + "Sloc", sloc, Size.MOST_SLOC);
    }

    Checks rest(
            @Nullable Double deliveredSloc,
            @Nullable Double su,
            @Nullable Double unfm,
            @Nullable Double laborRate,
            Map<Driver, RatingRange> ratings) {
        upTo("deliveredSloc", deliveredSloc, Size.MOST_SLOC)
                .upTo("su", su, 50)
                .upTo("unfm", unfm, 1)
                .upTo("laborRate", laborRate, ProjectModule.MOST_LABOR_RATE);
        Ratings.of(ratings).check(checks, "ratings.");
        return checks;
    }

    private PlanChecks upTo(String field, @Nullable Double value, double most) {
        if (value != null) {
            checks.between(field, value, 0, most);
        }
        return this;
    }
}
