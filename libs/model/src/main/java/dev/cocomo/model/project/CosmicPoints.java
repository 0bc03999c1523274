package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import org.jspecify.annotations.Nullable;

/**
 * Size in COSMIC function points (ISO 19761): a total, plus one point for each data movement that is counted by kind.
 *
 * @param language looked up in QSM's table and reached through function points, unless a ratio is given
 * @param slocPerPoint a ratio of the user's own
 */
public record CosmicPoints(
        @WhenOmitted("0") Amount points,
        @WhenOmitted("0") Amount entries,
        @WhenOmitted("0") Amount exits,
        @WhenOmitted("0") Amount reads,
        @WhenOmitted("0") Amount writes,
        @Nullable String language,
        @Nullable Amount slocPerPoint) {

    public CosmicPoints {
        Checks checks = new Checks()
                .text("language", language, Checks.LONGEST_NAME)
                .that(
                        language != null || slocPerPoint != null,
                        "language",
                        "is required, unless you give your own lines per COSMIC point");
        points.check(checks, "points", 0, Size.MOST_ITEMS);
        entries.check(checks, "entries", 0, Size.MOST_ITEMS);
        exits.check(checks, "exits", 0, Size.MOST_ITEMS);
        reads.check(checks, "reads", 0, Size.MOST_ITEMS);
        writes.check(checks, "writes", 0, Size.MOST_ITEMS);
        if (slocPerPoint != null) {
            slocPerPoint.check(checks, "slocPerPoint", 0.001, 1e5);
        }
        checks.done();
    }

    /** A total, with a language, a ratio of the user's own, or both. */
    public static CosmicPoints of(Amount points, @Nullable String language, @Nullable Amount slocPerPoint) {
        return new CosmicPoints(points, Amount.ZERO, Amount.ZERO, Amount.ZERO, Amount.ZERO, language, slocPerPoint);
    }
}
