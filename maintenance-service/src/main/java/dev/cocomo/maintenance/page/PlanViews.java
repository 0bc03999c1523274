package dev.cocomo.maintenance.page;

import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.store.Page;
import dev.cocomo.maintenance.plan.PlanState;
import dev.cocomo.maintenance.plan.Plans;
import dev.cocomo.maintenance.plan.Projector;
import dev.cocomo.maintenance.project.KnownProject;
import dev.cocomo.maintenance.project.KnownProjects;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.Projection;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers what the pages show. */
@Singleton
final class PlanViews {
    private static final int ROWS = 50;

    /** A project in the list; without a plan it has neither a projection nor a problem. */
    public record Line(
            String id,
            String name,
            @Nullable Projection projection,
            @Nullable String problem) {}

    private final Plans plans;
    private final KnownProjects projects;
    private final Projector projector;

    PlanViews(Plans plans, KnownProjects projects, Projector projector) {
        this.plans = plans;
        this.projects = projects;
        this.projector = projector;
    }

    Page<Line> list(@Nullable String after) {
        return Page.of(projects.scan(after), ROWS, KnownProject::id).map(known -> {
            Optional<PlanState> state = plans.find(known.id());
            return new Line(
                    known.id(),
                    known.requireProject().name(),
                    state.map(PlanState::projection).orElse(null),
                    state.map(PlanState::problem).orElse(null));
        });
    }

    /** A project without a plan is shown with a blank one, unsaved. */
    PlanView saved(String id, @Nullable String module) {
        KnownProject known = projects.await(id);
        PlanState all = plans.stored(id).orElse(null);
        PlanState state = plans.find(id, module).orElse(null);
        if (state != null && state.plan() != null) {
            return new PlanView(known, state.plan(), all, state.projection(), state.problem());
        }
        MaintenancePlan blank =
                Json.read(Json.toTree(module == null ? Map.of() : Map.of("module", module)), MaintenancePlan.class);
        try {
            return new PlanView(known, blank, all, projector.project(known, blank), null);
        } catch (InvalidInputException e) {
            return new PlanView(known, blank, all, null, e.getMessage());
        }
    }

    PlanView draft(String id, MaintenancePlan plan) {
        KnownProject known = projects.await(id);
        return new PlanView(known, plan, plans.stored(id).orElse(null), projector.project(known, plan), null);
    }
}
