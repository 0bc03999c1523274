package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.project.Draft;
import dev.cocomo.estimation.project.Edit;
import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.input.InvalidInputException;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Applies editing events in the order of their times. Marks are saved after the project, so a crash between the two
 * only has the same replacements made again.
 */
@Singleton
final class OrderedEdits {
    private final Projects projects;
    private final Documents<EditMarks> marks;
    private final Clock clock;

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
        this.projects = projects;
        this.marks = store.open(Service.ESTIMATION, "edit-marks", EditMarks.class);
    }

    void apply(Map<String, List<EditEvent>> eventsByProject, Change change) {
        Map<String, Stored<EditMarks>> known = new HashMap<>(marks.findAll(eventsByProject.keySet()));
        Horizon horizon = Horizon.of(clock);
        Map<String, Plan> plans = new HashMap<>();
        Map<String, Edit> edits = new HashMap<>();
        eventsByProject.forEach((project, events) -> {
            Plan plan = plan(
                    events,
                    known.computeIfAbsent(project, id -> new Stored<>(id, 0, EditMarks.NONE))
                            .value()
                            .within(horizon));
            if (!plan.edits().isEmpty()) {
                plans.put(project, plan);
                edits.put(project, plan::apply);
            }
        });
        Map<String, Outcome> outcomes = projects.editAll(edits, change);
        List<Write<EditMarks>> writes = new ArrayList<>();
        plans.forEach((project, plan) -> {
            if (outcomes.get(project) instanceof Outcome.Refused refused) {
                findFault(project, plan.events(), refused, change);
            } else {
                writes.add(Objects.requireNonNull(known.get(project)).replaceWith(plan.marks()));
            }
        });
        Set<String> lost = marks.writeAll(writes);
        writes.stream()
                .filter(write -> lost.contains(write.id()))
                .forEach(write -> marks.update(
                        write.id(),
                        other -> other.orElse(EditMarks.NONE).within(horizon).and(write.value())));
    }

    private void findFault(String project, List<EditEvent> events, Outcome.Refused refused, Change change) {
        if (events.size() == 1) {
            events.get(0).received().reject(String.valueOf(refused.reason().getMessage()));
        } else {
            apply(Map.of(project, events.subList(0, events.size() / 2)), change);
            apply(Map.of(project, events.subList(events.size() / 2, events.size())), change);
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
