package dev.cocomo.portfolio.snapshot;

import dev.cocomo.model.input.Words;
import dev.cocomo.portfolio.settings.Settings;
import dev.cocomo.portfolio.totals.Summary;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The whole portfolio at one moment. It never changes.
 *
 * @param settings as they stood, so that its converted costs and range stay as they were reported
 * @param warning why the live figures were in doubt then; absent if they were not
 */
@Schema(name = "PortfolioSnapshot")
public record Snapshot(
        String id,
        String name,
        Instant takenAt,
        String takenBy,
        Summary summary,
        Settings settings,
        @Nullable String warning) {

    /** The warning, for a reader who has other figures beside these. Not for a snapshot without one. */
    public String caution() {
        return "The figures of the snapshot " + Words.quoted(name) + " may be wrong. When it was taken: " + warning;
    }
}
