package dev.cocomo.maintenance.plan;

import dev.cocomo.events.Change;
import dev.cocomo.events.Event;
import dev.cocomo.events.MaintenanceState;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.Projection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project's maintenance plan and its projection.
 *
 * @param revision grows when the plan is changed, and not when the project is; the {@code ETag}
 * @param projectRevision the revision of the project that was projected
 * @param change who last changed the plan
 * @param plan the one that the portfolio counts; absent once it is deleted
 * @param projection absent if there is no plan, or if there is a problem
 * @param problem why the plan cannot be projected as the project now stands
 * @param modulePlans the plans of single modules that are kept beside it
 */
public record PlanState(
        String id,
        long revision,
        long projectRevision,
        Change change,
        @Nullable MaintenancePlan plan,
        @Nullable Projection projection,
        @Nullable String problem,
        List<MaintenancePlan> modulePlans) {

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

    public Stream<MaintenancePlan> plans() {
        return Stream.concat(Stream.ofNullable(plan), modulePlans.stream());
    }

    /** That of one module, or for null that of the whole project. */
    Optional<MaintenancePlan> planOf(@Nullable String module) {
        return plans().filter(each -> Objects.equals(each.module(), module)).findFirst();
    }

    /** Replaces only the plan of the same scope. A plan for the whole project is the one that counts, else the newest. */
    PlanState saving(MaintenancePlan next, Change by) {
        List<MaintenancePlan> all = new ArrayList<>(List.of(next));
        plans().filter(each -> !Objects.equals(each.module(), next.module())).forEach(all::add);
        all.sort(Comparator.comparing(each -> each.module() != null));
        return new PlanState(
                id, revision + 1, projectRevision, by, all.get(0), null, null, List.copyOf(all.subList(1, all.size())));
    }

    PlanState without(MaintenancePlan gone, Change by) {
        return gone.equals(plan)
                ? new PlanState(id, revision + 1, projectRevision, by, null, null, null, modulePlans)
                : new PlanState(
                        id,
                        revision + 1,
                        projectRevision,
                        by,
                        plan,
                        projection,
                        problem,
                        modulePlans.stream().filter(each -> !each.equals(gone)).toList());
    }

    /** With one of its plans in the place of {@code plan}, not yet projected. */
    PlanState showing(MaintenancePlan shown) {
        return new PlanState(id, revision, projectRevision, change, shown, null, null, modulePlans);
    }

    PlanState revisedTo(Lives.Kept next) {
        return new PlanState(
                id, revision + 1, projectRevision, change, next.plan(), projection, problem, next.modulePlans());
    }

    PlanState withModulesRenamed(Map<String, String> names) {
        MaintenancePlan main = plan == null ? null : plan.withModulesRenamed(names);
        List<MaintenancePlan> others =
                modulePlans.stream().map(each -> each.withModulesRenamed(names)).toList();
        return Objects.equals(main, plan) && others.equals(modulePlans)
                ? this
                : revisedTo(new Lives.Kept(main, others));
    }

    PlanState projected(long newProjectRevision, @Nullable Projection newProjection, @Nullable String newProblem) {
        return new PlanState(id, revision, newProjectRevision, change, plan, newProjection, newProblem, modulePlans);
    }
}
