package dev.cocomo.portfolio.scenario;

import dev.cocomo.events.Event;
import dev.cocomo.events.PlanChange;
import dev.cocomo.events.ProjectChange;
import dev.cocomo.events.Topic;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as it is stored. What became of its changes is not: the projects themselves say that.
 *
 * @param revisions of its projects, when it was saved
 */
record SavedScenario(
        String name,
        String savedBy,
        Instant savedAt,
        Scenario scenario,
        Map<String, Long> revisions,
        @Nullable Sending applied,
        @Nullable Sending undone) {

    /** The changes that went out together, and why the other projects were left out, by project. */
    record Sending(String by, Instant at, Map<String, Sent> sent, Map<String, String> leftOut) {}

    /** @param effect the change in words */
    record Sent(PlanChange change, PlanChange.Plan before, String effect) {}

    SavedScenario appliedBy(Sending sending) {
        return new SavedScenario(name, savedBy, savedAt, scenario, revisions, sending, null);
    }

    SavedScenario undoneBy(Sending sending) {
        return new SavedScenario(name, savedBy, savedAt, scenario, revisions, applied, sending);
    }

    /** Only the latest sending, since nothing is undone until every change has been answered. */
    List<Event> events() {
        Sending latest = undone == null ? applied : undone;
        return latest == null
                ? List.of()
                : latest.sent().entrySet().stream()
                        .map(each -> new Event(
                                Topic.PROJECT_CHANGES,
                                each.getKey(),
                                ProjectChange.PLAN_CHANGED,
                                each.getValue().change()))
                        .toList();
    }
}
