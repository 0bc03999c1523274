package dev.cocomo.estimation.tracking;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.PlanChange;
import dev.cocomo.events.ProjectChange;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.inbox.EventHandler;
import dev.cocomo.kit.inbox.Received;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.input.InvalidInputException;
import io.cloudevents.CloudEvent;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies a batch from {@code cocomo.project-changes}: the edits, the work items, then the plan changes, each in bulk. */
@Singleton
final class ProjectChanges implements EventHandler {
    private static final int PROJECTS_A_PART = 250;
    private static final Pattern DAY_OF_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ]\\d\\d:.*");

    private final OrderedEdits edits;
    private final Projects projects;
    private final Backlogs backlogs;
    private final TrackedSizes sizes;
    private final PlanChanges plans;
    private final Clock clock;

    ProjectChanges(
            OrderedEdits edits,
            Projects projects,
            Backlogs backlogs,
            TrackedSizes sizes,
            PlanChanges plans,
            Clock clock) {
        this.edits = edits;
        this.projects = projects;
        this.backlogs = backlogs;
        this.sizes = sizes;
        this.plans = plans;
        this.clock = clock;
    }

    @Override
    public void handle(List<Received> batch) {
        Map<String, List<EditEvent>> editsByProject = new HashMap<>();
        Map<String, List<ItemChange>> itemsByProject = new HashMap<>();
        Map<String, List<PlanChanges.Request>> plansByProject = new HashMap<>();
        for (Received received : batch) {
            try {
                CloudEvent event = received.event();
                if (event.getSubject() == null) {
                    throw new InvalidInputException("subject", "is required and is the project's id");
                }
                String project = Ids.check("subject", event.getSubject());
                Instant time = event.getTime() == null
                        ? received.arrival()
                        : event.getTime().toInstant();
                if (received.is(ProjectChange.WORK_ITEM_CHANGED)) {
                    ItemChange change = new ItemChange(workItem(received.data()), time, received::reject);
                    itemsByProject
                            .computeIfAbsent(project, unused -> new ArrayList<>())
                            .add(change);
                } else if (received.is(ProjectChange.PLAN_CHANGED)) {
                    PlanChange change = Json.read(received.data(), PlanChange.class);
                    plansByProject
                            .computeIfAbsent(project, unused -> new ArrayList<>())
                            .add(new PlanChanges.Request(received, change));
                } else {
                    Horizon horizon = Horizon.of(clock);
                    horizon.check(time);
                    EditEvent edit = new EditEvent(received, time, Steps.of(received, horizon));
                    editsByProject
                            .computeIfAbsent(project, unused -> new ArrayList<>())
                            .add(edit);
                }
            } catch (InvalidInputException e) {
                received.reject(String.valueOf(e.getMessage()));
            }
        }
        inParts(editsByProject, (part, states) -> edits.apply(part, states, change("Changed by an event")));
        inParts(itemsByProject, this::applyItems);
        applyPlans(plansByProject);
    }

    /** In rounds, since each change to one project must see the revision that the one before it made. */
    private void applyPlans(Map<String, List<PlanChanges.Request>> byProject) {
        while (!byProject.isEmpty()) {
            Map<String, Map<String, PlanChanges.Request>> byReason = new HashMap<>();
            byProject.forEach((project, requests) -> {
                PlanChanges.Request first = requests.remove(0);
                byReason.computeIfAbsent(first.change().reason(), unused -> new HashMap<>())
                        .put(project, first);
            });
            byProject.values().removeIf(List::isEmpty);
            byReason.forEach(
                    (reason, round) -> inParts(round, (part, states) -> plans.apply(part, states, change(reason))));
        }
    }

    /** Bounds the memory that a batch takes. Neighbouring ids are neighbours in the store too. */
    private <T> void inParts(
            Map<String, T> byProject, BiConsumer<Map<String, T>, Map<String, Stored<ProjectState>>> apply) {
        List<String> ids = byProject.keySet().stream().sorted().toList();
        for (List<String> some : Lists.partition(ids, PROJECTS_A_PART)) {
            projects.findInParts(
                    some,
                    (part, states) ->
                            apply.accept(Maps.toMap(part, id -> Objects.requireNonNull(byProject.get(id))), states));
        }
    }

    private void applyItems(Map<String, List<ItemChange>> changes, Map<String, Stored<ProjectState>> states) {
        Map<BacklogId, List<ItemChange>> byBacklog = new HashMap<>();
        changes.forEach((project, own) -> {
            Stored<ProjectState> state = states.get(project);
            if (state == null || state.value().deleted()) {
                refuse(own, RefusedException.notFound("project", project));
            } else {
                byBacklog.put(BacklogId.of(state.value()), own);
            }
        });
        backlogs.apply(
                byBacklog,
                totals -> sizes.carry(totals, states, change("Work items changed"))
                        .forEach((project, outcome) -> {
                            if (outcome instanceof Outcome.Refused refused) {
                                refuse(changes.getOrDefault(project, List.of()), refused.reason());
                            }
                        }));
    }

    private static void refuse(List<ItemChange> changes, RuntimeException reason) {
        changes.forEach(change -> change.onRefusal().accept(String.valueOf(reason.getMessage())));
    }

    /** Many trackers number their items, so an id may arrive as a number, and a day as a time. */
    private static WorkItem workItem(byte[] data) {
        JsonNode json = Json.tree(data);
        for (String field : List.of("id", "parent")) {
            if (json instanceof ObjectNode object && json.path(field).isIntegralNumber()) {
                object.put(field, json.path(field).asText());
            }
        }
        for (String field : List.of("created", "resolved")) {
            Matcher time = DAY_OF_TIME.matcher(json.path(field).asText());
            if (json instanceof ObjectNode object && time.matches()) {
                object.put(field, time.group(1));
            }
        }
        return Json.read(json, WorkItem.class);
    }

    private Change change(String summary) {
        return new Change("tracker", clock.instant(), Change.Cause.TRACKER, summary);
    }
}
