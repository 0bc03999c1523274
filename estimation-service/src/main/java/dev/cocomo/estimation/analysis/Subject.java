package dev.cocomo.estimation.analysis;

import dev.cocomo.events.ProjectState;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Explanation;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.phase.Dates;
import dev.cocomo.model.phase.Lifecycle;
import dev.cocomo.model.phase.PhaseDistribution;
import dev.cocomo.model.phase.Phases;
import dev.cocomo.model.phase.StaffingPlan;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.planning.Planner;
import dev.cocomo.model.planning.PlanningAnswer;
import dev.cocomo.model.planning.PlanningQuestion;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.tracking.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A project together with the model to analyse it under.
 *
 * @param progress present for a stored project that is tracked
 */
public record Subject(
        Project project, Model model, @Nullable Progress progress) {

    /** With its tracked points. The model must be the version of its stored estimate, so that the figures agree. */
    public static Subject of(ProjectState state, Model model) {
        return new Subject(state.estimatedProject(), model, state.tracking().progress());
    }

    public Dates timeline(@Nullable String lifecycle) {
        Estimate estimate = Estimator.estimate(project, model);
        return Timeline.of(project, estimate)
                .dates(lifecycle(lifecycle, estimate), progress == null ? null : progress.forecastFinishDate());
    }

    /** The phases of the project, or of the module that is named. The life cycle is the project's unless one is named. */
    public PhaseDistribution phases(@Nullable String lifecycle, @Nullable String module) {
        Estimate estimate = Estimator.estimate(project, model);
        Lifecycle drawn = lifecycle(lifecycle, estimate);
        return module == null ? Phases.of(estimate, drawn) : Phases.of(estimate, module, drawn);
    }

    public StaffingPlan staffing(@Nullable String lifecycle) {
        Estimate estimate = Estimator.estimate(project, model);
        return StaffingPlan.of(Timeline.of(project, estimate), estimate.mostLikely(), lifecycle(lifecycle, estimate));
    }

    public Explanation explain() {
        return Estimator.explain(project, model);
    }

    public PlanningAnswer answer(PlanningQuestion question) {
        return Planner.answer(project, model, question, progress);
    }

    private Lifecycle lifecycle(@Nullable String text, Estimate estimate) {
        try {
            return text == null ? Timeline.of(project, estimate).lifecycle() : Lifecycle.parse(text);
        } catch (InvalidInputException e) {
            throw e.under("lifecycle");
        }
    }
}
