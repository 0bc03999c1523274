package dev.cocomo.maintenance.plan;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.model.PublishedModels;
import dev.cocomo.maintenance.project.KnownProject;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.maintenance.Maintenance;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.Projection;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Project;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;

/** Projects maintenance under the models that the estimation service has published. */
@Startup
@Singleton
public final class Projector {
    private final PublishedModels models;

    Projector(Inboxes inboxes) {
        models = new PublishedModels(Service.MAINTENANCE, inboxes);
    }

    /** For a project sent with its plan. Problems are named as {@code project...} or {@code plan...}. */
    public Projection posted(Project project, MaintenancePlan plan) {
        Model model;
        try {
            model = models.resolve(project.model());
            Estimator.estimate(project, model);
        } catch (InvalidInputException e) {
            throw e.under("project");
        }
        try {
            return Maintenance.project(project, model, plan);
        } catch (InvalidInputException e) {
            throw e.under("plan");
        }
    }

    /** For a new plan, which has to fit the project. */
    public Projection project(KnownProject known, MaintenancePlan plan) {
        return Maintenance.project(known.requireProject(), models.version(known.requireModel()), plan);
    }

    /** Brings a stored plan up to a later revision of its project. */
    PlanState follow(PlanState held, KnownProject known) {
        return project(held.withModulesRenamed(known.renamedModules()), known);
    }

    /** What no longer fits the project is passed over, or else given as the state's problem. */
    PlanState project(PlanState state, KnownProject known) {
        MaintenancePlan plan = state.plan();
        if (plan == null) {
            return state.projected(known.revision(), null, null);
        }
        if (!known.exists()) {
            return state.projected(known.revision(), null, "the project has been deleted");
        }
        try {
            Model model = models.version(known.requireModel());
            return state.projected(known.revision(), Maintenance.follow(known.requireProject(), model, plan), null);
        } catch (InvalidInputException e) {
            return state.projected(known.revision(), null, e.getMessage());
        }
    }
}
