package dev.cocomo.model.tracking;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What trackers say of a project. It is kept beside the typed project, so that neither overwrites the other.
 *
 * @param renamedModules what modules were called before, to what they are called now
 * @param life tells a project from a deleted one that had its id: the revision that created it, unless it is the first
 */
public record Tracking(
        Map<String, Double> pointsByModule,
        @Nullable Progress progress,
        Map<String, String> renamedModules,
        @Nullable Long life) {
    public static final Tracking NONE = new Tracking(Map.of(), null);

    public Tracking(Map<String, Double> pointsByModule, @Nullable Progress progress) {
        this(pointsByModule, progress, Map.of(), null);
    }

    /** For a new project under the id of a deleted one. */
    public static Tracking ofNewLife(long revision) {
        return new Tracking(Map.of(), null, Map.of(), revision);
    }

    public Project addTo(Project typed) {
        return pointsByModule.isEmpty() ? typed : typed.plusPoints(pointsByModule);
    }

    public Tracking with(@Nullable Progress next) {
        return new Tracking(pointsByModule, next, renamedModules, life);
    }

    /** With the backlog's points, each under the present name of its module. */
    public Tracking counting(BacklogTotals backlog) {
        Map<String, Double> points = new TreeMap<>();
        backlog.pointsByModule()
                .forEach(
                        (module, some) -> points.merge(renamedModules.getOrDefault(module, module), some, Double::sum));
        return new Tracking(points, progress, renamedModules, life);
    }

    public Tracking following(Renames renames) {
        return new Tracking(pointsByModule, progress, renames.addedTo(renamedModules), life);
    }

    /** Where points may be counted twice in the estimate, or not at all. */
    public List<String> warningsOn(Project typed) {
        Set<String> unmatched = new TreeSet<>(pointsByModule.keySet());
        List<String> warnings = new ArrayList<>();
        for (ProjectModule module : typed.modules()) {
            if (unmatched.remove(module.name()) && module.size().slocPerPoint() != null && isTyped(module.size())) {
                warnings.add("Module " + module.name() + " has a typed size as well as tracked points, and the two are"
                        + " added. If they describe the same work, it is counted twice.");
            }
        }
        if (!unmatched.isEmpty()) {
            warnings.add("Work items name modules that the project does not have: " + String.join(", ", unmatched)
                    + ". Their points are not in the estimate.");
        }
        return warnings;
    }

    private static boolean isTyped(Size size) {
        return size.newSloc().likely() > 0
                || size.hasFunctionalSize()
                || !size.adapted().isEmpty()
                || (size.points() != null && size.points().likely() > 0);
    }
}
