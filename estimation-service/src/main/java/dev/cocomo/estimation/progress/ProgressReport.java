package dev.cocomo.estimation.progress;

import dev.cocomo.kit.message.Progress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a project's backlog says of it.
 *
 * @param progress absent until a work item has arrived
 * @param unassignedPoints points that name no module of the project, and so add no lines
 */
public record ProgressReport(
        String project,
        long revision,
        int items,
        @Nullable Progress progress,
        List<ModulePoints> modules,
        double unassignedPoints,
        List<String> notes) {

    /** {@code sloc} is what the tracked points add before REVL. */
    public record ModulePoints(
            String name, double points, @Nullable Double slocPerPoint, double sloc) {}
}
