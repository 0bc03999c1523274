package dev.cocomo.maintenance.project;

import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.tracking.Tracking;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of a project's revision that this service reads. A deletion has no project and no estimate. */
public record ProjectEvent(
        String id,
        long revision,
        @Nullable Project project,
        @Nullable Estimated estimate,
        Tracking tracking) {

    /** The figures are most of the event, and are passed over. */
    public record Estimated(ModelId model) {}

    KnownProject toKnown() {
        long life = Objects.requireNonNullElse(tracking.life(), 1L);
        return project == null || estimate == null
                ? new KnownProject(id, revision, null, null, Map.of(), life)
                : new KnownProject(
                        id, revision, tracking.addTo(project), estimate.model(), tracking.renamedModules(), life);
    }
}
