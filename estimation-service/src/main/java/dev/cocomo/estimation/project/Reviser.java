package dev.cocomo.estimation.project;

import com.google.common.base.Suppliers;
import dev.cocomo.events.Change;
import dev.cocomo.events.Edits;
import dev.cocomo.events.ProjectState;
import dev.cocomo.events.ProjectState.Recalibration;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.forecast.Experience;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.tracking.Forecast;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.model.tracking.Renames;
import dev.cocomo.model.tracking.Tracking;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out the next revision of each project in one batch, looking up each model once. */
final class Reviser {
    private static final int MOVES_TOLD = 3;

    private final Function<ModelChoice, Model> library;
    private final Map<ModelChoice, Model> used = new HashMap<>();
    private final BacklogSource backlogs;
    private final Supplier<Experience> experience;
    private final Change change;

    Reviser(Function<ModelChoice, Model> library, BacklogSource backlogs, Change change) {
        this.library = library;
        this.backlogs = backlogs;
        this.experience = Suppliers.memoize(backlogs::experience);
        this.change = change;
    }

    Outcome revise(@Nullable ProjectState current, Draft draft) {
        if (draft.project() == null) {
            return delete(current, draft);
        }
        Project project = Renames.followedByRisks(current == null ? null : current.project(), draft.requireProject());
        Model model = used.computeIfAbsent(project.model(), library);
        ProjectState live = current == null || current.deleted() ? null : current;
        if (live != null && draft.backlog() == null && isAsBefore(live, draft, project, draft.tracking(), model)) {
            return new Outcome.Unchanged(live);
        }
        Tracking renamed = followingRenames(current, project, draft.tracking());
        Optional<BacklogTotals> backlog = backlogOf(draft);
        Tracking counted = backlog.map(renamed::counting).orElse(renamed);
        Estimate estimate = Estimator.estimate(counted.addTo(project), model).plusWarnings(counted.warningsOn(project));
        Tracking tracking = backlog.map(totals -> forecast(counted, Forecast.of(project, estimate, model, totals)))
                .orElse(counted);
        if (live != null && isAsBefore(live, draft, project, tracking, model)) {
            return new Outcome.Unchanged(live);
        }
        Recalibration recalibration = current == null ? Recalibration.NONE : current.recalibration();
        if (live != null && !wasEstimatedWith(live, model)) {
            boolean sameInputs = project.equals(live.project())
                    && tracking.pointsByModule().equals(live.tracking().pointsByModule());
            recalibration = addEffectOf(model, live, sameInputs ? estimate : null);
        }
        return new Outcome.Saved(
                new ProjectState(
                        draft.id(),
                        draft.revision() + 1,
                        false,
                        told(draft, tracking),
                        project,
                        estimate,
                        tracking,
                        recalibration,
                        edits(live, draft, project)),
                live == null);
    }

    private static Edits edits(@Nullable ProjectState live, Draft draft, Project project) {
        return live != null && project.equals(live.project())
                ? draft.edits()
                : draft.edits().editedIn(draft.revision() + 1);
    }

    /** A rename is inferred, so the history says where points went because of one. It also says what was refused. */
    private Change told(Draft draft, Tracking after) {
        for (Edits.Answer answer : draft.edits().answers()) {
            if (answer.revision() > draft.revision() && answer.refusal() != null) {
                return change.because("Refused: " + change.summary() + ". " + answer.refusal());
            }
        }
        String moves = draft.tracking().pointsByModule().keySet().stream()
                .filter(after.renamedModules()::containsKey)
                .sorted()
                .limit(MOVES_TOLD)
                .map(old -> "; the points of " + old + " went to "
                        + after.renamedModules().get(old))
                .collect(Collectors.joining());
        return moves.isEmpty() ? change : change.because(change.summary() + moves);
    }

    private static boolean isAsBefore(ProjectState live, Draft draft, Project project, Tracking tracking, Model model) {
        return wasEstimatedWith(live, model)
                && project.equals(live.project())
                && tracking.equals(live.tracking())
                && draft.edits().equals(live.knownEdits());
    }

    private static Tracking followingRenames(@Nullable ProjectState current, Project project, Tracking tracking) {
        if (current == null || project.equals(current.project())) {
            return tracking;
        }
        Project before = current.deleted() || isAnotherLife(current, tracking) ? project : current.typedProject();
        return tracking.following(Renames.between(before, project, tracking.renamedModules()));
    }

    /** Most projects are not tracked, and are spared the look-up. */
    private Optional<BacklogTotals> backlogOf(Draft draft) {
        return Optional.ofNullable(draft.backlog())
                .or(() -> draft.tracking().progress() != null
                        ? backlogs.backlogOf(draft.id(), draft.tracking())
                        : Optional.empty());
    }

    private static boolean isAnotherLife(ProjectState current, Tracking tracking) {
        return !Objects.equals(current.tracking().life(), tracking.life());
    }

    private Tracking forecast(Tracking tracking, Forecast forecast) {
        Progress known = tracking.progress();
        LocalDate today = LocalDate.ofInstant(change.at(), ZoneOffset.UTC);
        return tracking.with(forecast.on(today, known == null ? null : known.baseline(), experience.get()));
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
                        current.recalibration(),
                        draft.edits().editedIn(draft.revision() + 1)),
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
