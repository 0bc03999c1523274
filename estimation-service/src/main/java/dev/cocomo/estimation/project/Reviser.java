package dev.cocomo.estimation.project;

import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.events.ProjectState.Recalibration;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.tracking.Forecast;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.model.tracking.Tracking;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the next revision of each project in one batch, looking up each model once. */
final class Reviser {
    private final Function<ModelChoice, Model> library;
    private final Map<ModelChoice, Model> used = new HashMap<>();
    private final Change change;

    Reviser(Function<ModelChoice, Model> library, Change change) {
        this.library = library;
        this.change = change;
    }

    Outcome revise(@Nullable ProjectState current, Draft draft) {
        Project project = draft.project();
        if (project == null) {
            return delete(current, draft);
        }
        Model model = used.computeIfAbsent(project.model(), library);
        boolean live = current != null && !current.deleted();
        boolean sameModel = current != null && live && wasEstimatedWith(current, model);
        boolean sameInputs = current != null
                && project.equals(current.project())
                && draft.tracking().equals(current.tracking());
        if (current != null && sameModel && sameInputs) {
            return new Outcome.Unchanged(current);
        }
        Estimate estimate = Estimator.estimate(draft.tracking().addTo(project), model);
        Recalibration recalibration = current == null ? Recalibration.NONE : current.recalibration();
        if (current != null && live && !sameModel) {
            recalibration = addEffectOf(model, current, sameInputs ? estimate : null);
        }
        Tracking tracking = forecast(draft.tracking(), project, estimate, model);
        ProjectState next = new ProjectState(
                draft.id(), draft.revision() + 1, false, change, project, estimate, tracking, recalibration);
        return new Outcome.Saved(next, !live);
    }

    private static Tracking forecast(Tracking tracking, Project project, Estimate estimate, Model model) {
        Progress progress = tracking.progress();
        return progress == null || progress.asOf() == null
                ? tracking
                : Forecast.renew(tracking, project, estimate, model, progress.asOf());
    }

    /** Whether a model that this batch used has been replaced since it was looked up. */
    boolean usedAnOutdatedModel() {
        return used.entrySet().stream()
                .anyMatch(entry -> !library.apply(entry.getKey())
                        .modelId()
                        .equals(entry.getValue().modelId()));
    }

    private Outcome delete(@Nullable ProjectState current, Draft draft) {
        if (current == null) {
            throw RefusedException.notFound("project", draft.id());
        }
        if (current.deleted()) {
            return new Outcome.Unchanged(current);
        }
        return new Outcome.Saved(
                new ProjectState(
                        draft.id(),
                        draft.revision() + 1,
                        true,
                        change,
                        null,
                        null,
                        draft.tracking(),
                        current.recalibration()),
                false);
    }

    private static boolean wasEstimatedWith(ProjectState state, Model model) {
        return state.requireEstimate().model().equals(model.modelId());
    }

    /** The model's effect is measured on the old inputs, so that an edit made at the same time does not count. */
    private static Recalibration addEffectOf(Model model, ProjectState before, @Nullable Estimate oldInputsEstimate) {
        Estimate after;
        try {
            after = oldInputsEstimate != null
                    ? oldInputsEstimate
                    : Estimator.estimate(before.estimatedProject(), model);
        } catch (InvalidInputException e) {
            // The new model cannot estimate the old inputs, so the whole difference counts as the edit's.
            return before.recalibration();
        }
        var was = before.requireEstimate().mostLikely();
        return new Recalibration(
                before.recalibration().effortPm() + after.mostLikely().effortPm() - was.effortPm(),
                before.recalibration().cost() + after.mostLikely().cost() - was.cost());
    }
}
