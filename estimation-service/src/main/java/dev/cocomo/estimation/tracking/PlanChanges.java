package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.project.Draft;
import dev.cocomo.estimation.project.Edit;
import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.Edits;
import dev.cocomo.events.PlanChange;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.inbox.Received;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.outlook.ProjectFacts;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes or refuses plan changes. Either way the answer is written with the project, so one write decides the change and
 * publishes what became of it, and a repeat finds its answer and does nothing.
 */
@Singleton
final class PlanChanges {
    private static final Actuals NO_ACTUALS = new Actuals(null, null, null);

    private final Projects projects;

    record Request(Received received, PlanChange change) {}

    PlanChanges(Projects projects) {
        this.projects = projects;
    }

    /** One for each project. {@code states} are the projects as they were at some time before this call. */
    void apply(Map<String, Request> requests, Map<String, Stored<ProjectState>> states, Change made) {
        LocalDate today = LocalDate.ofInstant(made.at(), ZoneOffset.UTC);
        Map<String, Edit> edits = new HashMap<>();
        requests.forEach((id, request) -> edits.put(id, draft -> decide(draft, request.change(), today)));
        projects.editAll(edits, states, made).forEach((id, outcome) -> {
            if (outcome instanceof Outcome.Refused refused) {
                Objects.requireNonNull(requests.get(id))
                        .received()
                        .reject(String.valueOf(refused.reason().getMessage()));
            }
        });
    }

    private static Draft decide(Draft draft, PlanChange change, LocalDate today) {
        Edits edits = draft.edits();
        Project project = draft.project();
        if (project == null || edits.answerTo(change).isPresent() || edits.mayHaveForgotten(change)) {
            return draft;
        }
        if (edits.anySince(change.seenRevision())) {
            return answered(draft, change, "It has been edited since, in revision " + edits.lastRevision() + ".");
        }
        if (change.seenRevision() > draft.revision()) {
            return answered(draft, change, "It has no revision " + change.seenRevision() + ".");
        }
        if (!Objects.equals(change.plan().startDate(), project.startDate()) && hasBegun(draft, today)) {
            return answered(draft, change, "It has begun, so its start cannot move.");
        }
        try {
            return answered(draft.with(following(change.plan(), project)), change, null);
        } catch (InvalidInputException e) {
            return answered(draft, change, "It would not be valid: " + e.getMessage());
        }
    }

    private static Draft answered(Draft draft, PlanChange change, @Nullable String refusal) {
        return draft.with(draft.edits().plus(new Edits.Answer(change.id(), draft.revision() + 1, refusal)));
    }

    /** Work can begin without an edit. The estimate has no part in whether it has. */
    private static boolean hasBegun(Draft draft, LocalDate today) {
        Project project = draft.requireProject();
        Timeline start = new Timeline(project.startDate(), project.span(), 0, 0);
        return new ProjectFacts(
                        project.status(),
                        start,
                        0,
                        0,
                        project.actuals(),
                        draft.tracking().progress())
                .hasBegun(today);
    }

    private static Project following(PlanChange.Plan plan, Project project) {
        Actuals known = Objects.requireNonNullElse(project.actuals(), NO_ACTUALS);
        Actuals actuals = new Actuals(plan.actualEffortPm(), known.scheduleMonths(), plan.actualFinishDate());
        return project.toBuilder()
                .startDate(plan.startDate())
                .status(plan.status())
                .pauses(plan.pauses())
                .actuals(actuals.equals(NO_ACTUALS) ? null : actuals)
                .build();
    }
}
