package dev.cocomo.model.tracking;

import dev.cocomo.model.project.Project;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What trackers say of a project. It is kept beside the typed project, so that neither overwrites the other. */
public record Tracking(
        Map<String, Double> pointsByModule, @Nullable Progress progress) {
    public static final Tracking NONE = new Tracking(Map.of(), null);

    public Project addTo(Project typed) {
        return pointsByModule.isEmpty() ? typed : typed.plusPoints(pointsByModule);
    }
}
