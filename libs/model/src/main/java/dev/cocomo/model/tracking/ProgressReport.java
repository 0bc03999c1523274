package dev.cocomo.model.tracking;

import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

    public static ProgressReport of(String id, long revision, int items, Project typed, Tracking tracking) {
        Progress progress = tracking.progress();
        Map<String, Double> unmatched = new TreeMap<>(tracking.pointsByModule());
        List<ModulePoints> modules = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (ProjectModule module : typed.modules()) {
            Double points = unmatched.remove(module.name());
            Amount ratio = module.size().slocPerPoint();
            if (points != null && ratio == null) {
                modules.add(new ModulePoints(module.name(), points, null, 0));
                notes.add("Module " + module.name() + " has no slocPerPoint, so its points add no lines.");
            } else if (points != null && ratio != null) {
                modules.add(new ModulePoints(module.name(), points, ratio.likely(), points * ratio.likely()));
            }
        }
        if (!unmatched.isEmpty()) {
            notes.add("Work items name modules that the project does not have: " + String.join(", ", unmatched.keySet())
                    + ".");
        }
        if (modules.stream().anyMatch(module -> module.sloc() > 0)) {
            notes.add("Lines per point are your own assumption; COCOMO II has no figure for them.");
        }
        if (progress != null) {
            notes.addAll(gaps(progress, typed));
        }
        double unassigned = progress == null
                ? 0
                : progress.points()
                        - modules.stream().mapToDouble(ModulePoints::points).sum();
        return new ProgressReport(
                id, revision, items, progress, modules, Math.rint(unassigned * 1e6) / 1e6 + 0.0, notes);
    }

    private static List<String> gaps(Progress progress, Project project) {
        List<String> notes = new ArrayList<>();
        if (progress.hoursSpent() == 0) {
            notes.add("No hours are logged, so the forecast of effort and cost is the estimate itself.");
        }
        if (project.startDate() == null) {
            notes.add("The project has no startDate, so there is no forecast of its finish.");
        }
        if (progress.baseline() == null) {
            notes.add("There is no baseline, so the status is measured against the present estimate.");
        }
        return notes;
    }
}
