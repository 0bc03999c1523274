package dev.cocomo.estimation.tracking;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.cocomo.estimation.project.Draft;
import dev.cocomo.estimation.project.Edit;
import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.Lease;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.input.InvalidInputException;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies editing events in the order of their times. The marks are a document apart from the project, since an event
 * that changes nothing must leave a mark but no revision. So they are held from before the project is read until the
 * new ones are saved, and a replay and the consumer take turns. Whoever crashes or loses the hold in between makes the
 * same replacements again.
 */
@Singleton
final class OrderedEdits {
    private static final Duration HOLD = Duration.ofSeconds(5);

    private final Projects projects;
    private final Documents<EditMarks> marks;
    private final Clock clock;
    private final Lease lease;

    /** What one project's events come to. */
    private record Plan(List<EditEvent> events, List<Edit> edits, EditMarks marks) {
        Draft apply(Draft current) {
            Draft draft = current;
            for (Edit edit : edits) {
                draft = edit.apply(draft);
            }
            return draft;
        }
    }

    OrderedEdits(Projects projects, Store store, Clock clock) {
        this.clock = clock;
        this.lease = new Lease(HOLD, clock);
        this.projects = projects;
        this.marks = store.open(Service.ESTIMATION, "edit-marks", EditMarks.class);
    }

    /** {@code states} are the projects as they were at some time before this call. */
    void apply(Map<String, List<EditEvent>> eventsByProject, Map<String, Stored<ProjectState>> states, Change change) {
        Retry.onConflicts(
                eventsByProject.keySet(),
                pending -> round(Maps.filterKeys(eventsByProject, pending::contains), states, change));
    }

    /** Returns the projects whose marks another holds or has taken. */
    private Set<String> round(
            Map<String, List<EditEvent>> eventsByProject, Map<String, Stored<ProjectState>> states, Change change) {
        Map<String, Stored<EditMarks>> known = marks.findAll(eventsByProject.keySet());
        Horizon horizon = Horizon.of(clock);
        Instant until = lease.nextEnd();
        Set<String> again = new HashSet<>();
        Map<String, Plan> plans = new HashMap<>();
        List<Write<EditMarks>> holds = new ArrayList<>();
        eventsByProject.forEach((project, events) -> {
            Stored<EditMarks> stored = known.getOrDefault(project, new Stored<>(project, 0, EditMarks.NONE));
            Instant heldUntil = stored.value().heldUntil();
            if (heldUntil != null && !lease.hasRunOut(heldUntil)) {
                again.add(project);
                return;
            }
            Plan plan = plan(events, stored.value().within(horizon));
            if (!plan.edits().isEmpty()) {
                plans.put(project, plan);
                holds.add(stored.replaceWith(stored.value().held(until)));
            }
        });
        again.addAll(marks.writeAll(holds));
        holds.removeIf(hold -> again.contains(hold.id()));
        plans.keySet().removeAll(again);

        Map<String, Edit> edits = new HashMap<>();
        plans.forEach((project, plan) -> edits.put(project, whileHeld(plan, states.get(project), until)));
        Map<String, Outcome> outcomes = projects.editAll(edits, change);
        again.addAll(marks.writeAll(holds.stream()
                .map(hold -> hold.result()
                        .replaceWith(
                                outcomes.get(hold.id()) instanceof Outcome.Refused
                                        ? hold.value().within(horizon)
                                        : Objects.requireNonNull(plans.get(hold.id()))
                                                .marks()))
                .toList()));
        plans.forEach((project, plan) -> {
            if (!again.contains(project) && outcomes.get(project) instanceof Outcome.Refused refused) {
                findFault(project, plan.events(), refused, change);
            }
        });
        return again;
    }

    /** Once the hold has run out, a project that has changed may show a later event than the plan knows of. */
    private Edit whileHeld(Plan plan, @Nullable Stored<ProjectState> before, Instant until) {
        return draft -> {
            if (lease.hasRunOut(until) && draft.revision() != (before == null ? 0 : before.version())) {
                throw RefusedException.unavailable("Others are changing '" + draft.id() + "'. Try again shortly.");
            }
            return plan.apply(draft);
        };
    }

    private void findFault(String project, List<EditEvent> events, Outcome.Refused refused, Change change) {
        if (events.size() == 1) {
            events.get(0).received().reject(String.valueOf(refused.reason().getMessage()));
        } else {
            for (List<EditEvent> half : Lists.partition(events, (events.size() + 1) / 2)) {
                apply(Map.of(project, half), projects.findAll(List.of(project)), change);
            }
        }
    }

    private static Plan plan(List<EditEvent> unordered, EditMarks before) {
        List<EditEvent> events = new ArrayList<>();
        List<Edit> edits = new ArrayList<>();
        EditMarks after = before;
        for (EditEvent event :
                unordered.stream().sorted(Comparator.comparing(EditEvent::time)).toList()) {
            try {
                for (EditEvent.Step step : event.steps()) {
                    if (after.isNews(step.part(), event.time(), event.identity())) {
                        edits.add(step.edit());
                        after = after.with(step.part(), event.time(), event.identity());
                    }
                }
                events.add(event);
            } catch (InvalidInputException e) {
                event.received().reject(String.valueOf(e.getMessage()));
            }
        }
        return new Plan(events, edits, after);
    }
}
