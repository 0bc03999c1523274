package dev.cocomo.estimation.tracking;

import com.google.common.collect.Lists;
import dev.cocomo.estimation.project.Draft;
import dev.cocomo.estimation.project.Edit;
import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.input.InvalidInputException;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Applies editing events in the order of their times. The marks are the memo of the project's own document, so one write
 * decides both, and an event that changes nothing leaves a mark but no revision.
 */
@Singleton
final class OrderedEdits {
    private final Projects projects;
    private final Clock clock;

    /** Where format 1 kept the marks. They count until the project has its own. */
    private final Documents<EditMarks> formerMarks;

    /** What one project's events come to. */
    private record Plan(List<EditEvent> events, Map<EditEvent, String> rejected, List<Edit> edits, EditMarks marks) {
        Draft apply(Draft current) {
            Draft draft = current;
            for (Edit edit : edits) {
                draft = edit.apply(draft);
            }
            return edits.isEmpty() ? draft : draft.with(current.memo().next(marks));
        }
    }

    OrderedEdits(Projects projects, Store store, Clock clock) {
        this.clock = clock;
        this.projects = projects;
        this.formerMarks = store.open(Service.ESTIMATION, "edit-marks", EditMarks.class);
    }

    /** {@code states} are the projects as they were at some time before this call. */
    void apply(Map<String, List<EditEvent>> eventsByProject, Map<String, Stored<ProjectState>> states, Change change) {
        Map<String, Stored<EditMarks>> former = formerMarks.findAll(eventsByProject.keySet());
        Horizon horizon = Horizon.of(clock);
        // An edit that loses to another writer runs again, so the last plan is the one that counted.
        Map<String, Plan> plans = new HashMap<>();
        Map<String, Edit> edits = new HashMap<>();
        eventsByProject.forEach((project, events) -> edits.put(project, draft -> {
            EditMarks marks = draft.memo()
                    .read(EditMarks.class)
                    .or(() -> Optional.ofNullable(former.get(project)).map(Stored::value))
                    .orElse(EditMarks.NONE);
            Plan plan = plan(events, marks.within(horizon));
            plans.put(project, plan);
            return plan.apply(draft);
        }));
        projects.editAll(edits, states, change).forEach((project, outcome) -> {
            Plan plan = Objects.requireNonNull(plans.get(project));
            plan.rejected().forEach((event, reason) -> event.received().reject(reason));
            if (outcome instanceof Outcome.Refused refused && !plan.edits().isEmpty()) {
                findFault(project, plan.events(), refused, change);
            }
        });
    }

    private void findFault(String project, List<EditEvent> events, Outcome.Refused refused, Change change) {
        if (events.size() == 1) {
            events.get(0).received().reject(String.valueOf(refused.reason().getMessage()));
        } else {
            for (List<EditEvent> half : Lists.partition(events, (events.size() + 1) / 2)) {
                apply(Map.of(project, half), Map.of(), change);
            }
        }
    }

    private static Plan plan(List<EditEvent> unordered, EditMarks before) {
        List<EditEvent> events = new ArrayList<>();
        Map<EditEvent, String> rejected = new HashMap<>();
        List<Edit> edits = new ArrayList<>();
        EditMarks after = before;
        for (EditEvent event :
                unordered.stream().sorted(Comparator.comparing(EditEvent::time)).toList()) {
            try {
                List<Edit> own = new ArrayList<>();
                EditMarks marks = after;
                for (EditEvent.Step step : event.steps()) {
                    if (marks.isNews(step.part(), event.time(), event.identity())) {
                        own.add(step.edit());
                        marks = marks.with(step.part(), event.time(), event.identity());
                    }
                }
                events.add(event);
                edits.addAll(own);
                after = marks;
            } catch (InvalidInputException e) {
                rejected.put(event, String.valueOf(e.getMessage()));
            }
        }
        return new Plan(events, rejected, edits, after);
    }
}
