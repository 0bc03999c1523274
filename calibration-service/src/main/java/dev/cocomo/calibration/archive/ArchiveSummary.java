package dev.cocomo.calibration.archive;

import dev.cocomo.events.Change;
import org.jspecify.annotations.Nullable;

/** An archive as the API shows it. */
public record ArchiveSummary(
        String id,
        String name,
        long revision,
        int projectCount,
        int excludedCount,
        Recalibration.@Nullable Policy recalibration,
        Change change) {

    public static ArchiveSummary of(Archive archive) {
        Recalibration standing = archive.recalibration();
        return new ArchiveSummary(
                archive.id(),
                archive.name(),
                archive.revision(),
                archive.projectCount(),
                archive.excludedCount(),
                standing == null ? null : standing.policy(),
                archive.change());
    }
}
