package dev.cocomo.model.tracking;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.project.Project;
import java.util.Map;
import java.util.TreeMap;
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
}
