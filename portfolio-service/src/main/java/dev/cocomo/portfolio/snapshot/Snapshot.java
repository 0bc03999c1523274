package dev.cocomo.portfolio.snapshot;

import dev.cocomo.portfolio.settings.Settings;
import dev.cocomo.portfolio.totals.Summary;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * The whole portfolio at one moment. It never changes.
 *
 * @param settings as they stood, so that its converted costs and range stay as they were reported
 */
@Schema(name = "PortfolioSnapshot")
public record Snapshot(String id, String name, Instant takenAt, String takenBy, Summary summary, Settings settings) {}
