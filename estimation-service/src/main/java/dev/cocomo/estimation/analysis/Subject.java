package dev.cocomo.estimation.analysis;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Explanation;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.phase.Lifecycle;
import dev.cocomo.model.phase.PhaseDistribution;
import dev.cocomo.model.phase.Phases;
import dev.cocomo.model.phase.StaffingPlan;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.planning.Planner;
import dev.cocomo.model.planning.PlanningAnswer;
import dev.cocomo.model.planning.PlanningQuestion;
import dev.cocomo.model.project.Project;
import org.jspecify.annotations.Nullable;

/** A project together with the model to analyse it under. */
public record Subject(Project project, Model model) {

    /** The phases of the project, or of the module that is named. The life cycle is the project's unless one is named. */
    public PhaseDistribution phases(@Nullable String lifecycle, @Nullable String module) {
        Estimate estimate = Estimator.estimate(project, model);
        if (module == null) {
            return Phases.of(estimate, lifecycle(lifecycle, estimate));
        }
        return Phases.of(estimate, module, lifecycle(lifecycle, estimate));
    }

    public StaffingPlan staffing(@Nullable String lifecycle) {
        Estimate estimate = Estimator.estimate(project, model);
        return StaffingPlan.of(Timeline.of(project, estimate), estimate.mostLikely(), lifecycle(lifecycle, estimate));
    }

    public Explanation explain() {
        return Estimator.explain(project, model);
    }

    public PlanningAnswer answer(PlanningQuestion question) {
        return Planner.answer(project, model, question);
    }

    private Lifecycle lifecycle(@Nullable String text, Estimate estimate) {
        try {
            return text == null ? Timeline.of(project, estimate).lifecycle() : Lifecycle.parse(text);
        } catch (InvalidInputException e) {
            throw e.under("lifecycle");
        }
    }
}
