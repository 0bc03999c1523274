package dev.cocomo.maintenance.plan;

import dev.cocomo.events.Change;
import dev.cocomo.events.Event;
import dev.cocomo.events.MaintenanceState;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.Projection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A project's maintenance plan and its projection.
 *
 * @param revision grows when the plan is changed, and not when the project is; the {@code ETag}
 * @param projectRevision the revision of the project that was projected
 * @param change who last changed the plan
 * @param plan absent once it is deleted
 * @param projection absent if there is no plan, or if there is a problem
 * @param problem why the plan cannot be projected as the project now stands
 */
public record PlanState(
        String id,
        long revision,
        long projectRevision,
        Change change,
        @Nullable MaintenancePlan plan,
        @Nullable Projection projection,
        @Nullable String problem) {

    /** The event's revision is the document's version, which grows with the plan and the project alike. */
    static List<Event> events(Stored<PlanState> stored) {
        PlanState state = stored.value();
        Projection projection = state.projection();
        List<MaintenanceState.MaintenanceYear> years = projection == null
                ? List.of()
                : projection.years().stream()
                        .map(year -> new MaintenanceState.MaintenanceYear(year.year(), year.effortPm(), year.cost()))
                        .toList();
        String currency = projection == null ? "" : projection.currency();
        return List.of(new MaintenanceState(
                        state.id(), stored.version(), state.projectRevision(), projection == null, currency, years)
                .toEvent());
    }

    /** Refuses if there is none. */
    public Projection requireProjection() {
        if (projection == null) {
            throw RefusedException.conflict("The plan cannot be projected: " + problem);
        }
        return projection;
    }

    PlanState revisedTo(@Nullable MaintenancePlan next) {
        return new PlanState(id, revision + 1, projectRevision, change, next, projection, problem);
    }

    PlanState projected(long newProjectRevision, @Nullable Projection newProjection, @Nullable String newProblem) {
        return new PlanState(id, revision, newProjectRevision, change, plan, newProjection, newProblem);
    }
}
