package dev.cocomo.portfolio.scenario;

import dev.cocomo.events.Edits;
import dev.cocomo.events.PlanChange;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.input.Words;
import dev.cocomo.portfolio.feed.Revisions.Edited;
import dev.cocomo.portfolio.scenario.SavedScenario.Sending;
import dev.cocomo.portfolio.scenario.SavedScenario.Sent;
import dev.cocomo.portfolio.scenario.ScenarioReport.ScenarioAct;
import dev.cocomo.portfolio.scenario.ScenarioReport.ScenarioStatus;
import dev.cocomo.portfolio.scenario.ScenarioStep.StepState;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A saved scenario against one reading of its projects: what has become of it, and what applying or undoing sends. */
final class Standing {
    private static final String DELETED = "It has been deleted.";
    private static final int MOST_NAMED = 10;

    private final Stored<SavedScenario> stored;
    private final SavedScenario saved;
    private final LocalDate today;
    private final Map<String, Edited> projects = new HashMap<>();
    private final List<ScenarioStep> steps;

    private record Verdict(StepState state, @Nullable String reason) {}

    Standing(Stored<SavedScenario> stored, Function<String, Optional<Edited>> find, LocalDate today) {
        this.stored = stored;
        this.saved = stored.value();
        this.today = today;
        Set<String> ids = new TreeSet<>(saved.revisions().keySet());
        ids.forEach(id -> find.apply(id).ifPresent(project -> projects.put(id, project)));
        this.steps = ids.stream().map(this::step).toList();
    }

    ScenarioReport report() {
        return new ScenarioReport(
                stored.id(),
                stored.version(),
                saved.name(),
                status(),
                new ScenarioAct(saved.savedBy(), saved.savedAt()),
                act(saved.applied()),
                act(saved.undone()),
                new TreeSet<>(saved.scenario().drop()),
                new TreeMap<>(saved.scenario().delayMonths()),
                steps);
    }

    /** While answers are awaited it stays as it is, and storing it again sends the same changes again. */
    SavedScenario applying(Set<String> leaveOut, String by, Instant at) {
        if (saved.applied() != null) {
            if (saved.undone() == null && status() == ScenarioStatus.WAITING) {
                return saved;
            }
            throw RefusedException.conflict("This scenario has been applied. To apply it again, save it again first.");
        }
        String reason = by + " applied the scenario " + saved.name();
        return saved.appliedBy(sending(StepState.READY, StepState.CANNOT_APPLY, leaveOut, by, at, (id, project) -> {
            var proposal = (Proposal.Possible) Proposal.of(saved.scenario(), project.row(), today);
            return sent(project, proposal.plan(), proposal.effect(), reason);
        }));
    }

    SavedScenario undoing(Set<String> leaveOut, String by, Instant at) {
        Sending applied = saved.applied();
        boolean waiting = status() == ScenarioStatus.WAITING;
        if (saved.undone() != null && waiting) {
            return saved;
        }
        if (applied == null || saved.undone() != null) {
            throw RefusedException.conflict("This scenario is not applied, so there is nothing to undo.");
        }
        if (waiting) {
            throw RefusedException.conflict("Some of its changes are still waiting. Undo it once they are answered.");
        }
        String reason = by + " undid the scenario " + saved.name();
        return saved.undoneBy(sending(StepState.APPLIED, StepState.CANNOT_UNDO, leaveOut, by, at, (id, project) -> {
            Sent made = Objects.requireNonNull(applied.sent().get(id));
            return sent(project, made.before(), made.effect(), reason);
        }));
    }

    private Sending sending(
            StepState able,
            StepState unable,
            Set<String> leaveOut,
            String by,
            Instant at,
            BiFunction<String, Edited, Sent> change) {
        Map<String, Sent> sent = new TreeMap<>();
        Map<String, String> leftOut = new TreeMap<>();
        List<String> unexpected = new ArrayList<>();
        for (ScenarioStep step : steps) {
            String id = step.projectId();
            if (step.state() == unable && !leaveOut.contains(id)) {
                unexpected.add(Words.quoted(id) + ": " + step.reason());
            } else if (step.state() == unable || (step.state() == able && leaveOut.contains(id))) {
                leftOut.put(id, Objects.requireNonNullElse(step.reason(), by + " left it out."));
            } else if (step.state() == able) {
                sent.put(id, change.apply(id, Objects.requireNonNull(projects.get(id))));
            }
        }
        if (!unexpected.isEmpty()) {
            throw RefusedException.conflict("Nothing was changed, because " + unexpected.size()
                    + " of its projects cannot be. To change the rest, leave them out. "
                    + String.join(" ", unexpected.subList(0, Math.min(MOST_NAMED, unexpected.size()))));
        }
        if (sent.isEmpty()) {
            throw RefusedException.conflict("None of its projects is left to change.");
        }
        return new Sending(by, at, sent, leftOut);
    }

    /** This view has shown no edit up to its revision, and estimation checks that there has been none after it. */
    private static Sent sent(Edited project, PlanChange.Plan plan, String effect, String reason) {
        return new Sent(
                new PlanChange(UUID.randomUUID().toString(), project.row().revision(), plan, reason),
                Proposal.planOf(project.row()),
                effect);
    }

    private ScenarioStep step(String id) {
        Edited project = projects.get(id);
        String name = project == null ? id : project.row().labels().name();
        String effect = saved.scenario()
                .describe(id, project != null && project.row().facts().hasBegun(today));
        Sending applied = saved.applied();
        if (applied == null) {
            Proposal proposal = propose(id, project);
            return proposal instanceof Proposal.Possible possible
                    ? new ScenarioStep(id, name, possible.effect(), StepState.READY, null)
                    : new ScenarioStep(
                            id, name, effect, StepState.CANNOT_APPLY, ((Proposal.Impossible) proposal).reason());
        }
        Sent sent = applied.sent().get(id);
        if (sent == null) {
            return new ScenarioStep(
                    id, name, effect, StepState.LEFT_OUT, applied.leftOut().get(id));
        }
        Verdict verdict = project == null ? new Verdict(StepState.UNKNOWN, DELETED) : verdict(id, project, sent);
        return new ScenarioStep(id, name, sent.effect(), verdict.state(), verdict.reason());
    }

    private Proposal propose(String id, @Nullable Edited project) {
        if (project == null) {
            return new Proposal.Impossible(DELETED);
        }
        return project.edits().anySince(Objects.requireNonNull(saved.revisions().get(id)))
                ? new Proposal.Impossible("It has been edited since the scenario was saved.")
                : Proposal.of(saved.scenario(), project.row(), today);
    }

    private Verdict verdict(String id, Edited project, Sent made) {
        Sending undone = saved.undone();
        Sent back = undone == null ? null : undone.sent().get(id);
        if (back != null) {
            return answer(project.edits(), back, StepState.UNDOING, StepState.UNDONE, StepState.CANNOT_UNDO);
        }
        Verdict verdict = answer(project.edits(), made, StepState.WAITING, StepState.APPLIED, StepState.REFUSED);
        if (verdict.state() != StepState.APPLIED) {
            return verdict;
        }
        String obstacle = undone == null
                ? obstacleToUndo(project, made)
                : undone.leftOut().get(id);
        return obstacle == null ? verdict : new Verdict(StepState.CANNOT_UNDO, obstacle);
    }

    private @Nullable String obstacleToUndo(Edited project, Sent made) {
        Edits edits = project.edits();
        if (edits.anySince(edits.answerTo(made.change()).orElseThrow().revision())) {
            return "It has been edited since the scenario was applied.";
        }
        boolean moved = !Objects.equals(made.before().startDate(), project.row().startDate());
        return moved && project.row().facts().hasBegun(today) ? "It has begun, so its start cannot move." : null;
    }

    private static Verdict answer(Edits edits, Sent sent, StepState waiting, StepState made, StepState refused) {
        PlanChange change = sent.change();
        Optional<Edits.Answer> answer = edits.answerTo(change);
        if (answer.isPresent()) {
            String refusal = answer.get().refusal();
            return new Verdict(refusal == null ? made : refused, refusal);
        }
        return edits.mayHaveForgotten(change)
                ? new Verdict(
                        StepState.UNKNOWN, "It has had many changes since. Its history says what became of this one.")
                : edits.anySince(change.seenRevision())
                        // Whenever it arrives it will be refused, and if the project was deleted it has no answer.
                        ? new Verdict(refused, "It has been edited since, in revision " + edits.lastRevision() + ".")
                        : new Verdict(waiting, null);
    }

    private ScenarioStatus status() {
        Set<StepState> states = EnumSet.noneOf(StepState.class);
        steps.forEach(step -> states.add(step.state()));
        if (saved.applied() == null) {
            return ScenarioStatus.SAVED;
        }
        if (states.stream().anyMatch(StepState::isWaiting)) {
            return ScenarioStatus.WAITING;
        }
        boolean inEffect = states.stream().anyMatch(StepState::mayBeInEffect);
        if (saved.undone() != null) {
            return inEffect ? ScenarioStatus.PARTLY_UNDONE : ScenarioStatus.UNDONE;
        }
        if (!inEffect) {
            return ScenarioStatus.REFUSED;
        }
        return Set.of(StepState.APPLIED, StepState.CANNOT_UNDO).containsAll(states)
                ? ScenarioStatus.APPLIED
                : ScenarioStatus.PARTLY_APPLIED;
    }

    private static @Nullable ScenarioAct act(@Nullable Sending sending) {
        return sending == null ? null : new ScenarioAct(sending.by(), sending.at());
    }
}
