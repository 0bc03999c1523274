package dev.cocomo.portfolio.scenario;

import dev.cocomo.portfolio.scenario.ScenarioStep.StepState;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A saved scenario, and how it stands with each of its projects.
 *
 * @param revision its ETag
 */
public record ScenarioReport(
        String id,
        long revision,
        String name,
        ScenarioStatus status,
        ScenarioAct saved,
        @Nullable ScenarioAct applied,
        @Nullable ScenarioAct undone,
        Set<String> drop,
        Map<String, Integer> delayMonths,
        List<ScenarioStep> projects) {

    public record ScenarioHeader(
            String id,
            String name,
            ScenarioStatus status,
            int projectCount,
            ScenarioAct saved,
            @Nullable ScenarioAct applied,
            @Nullable ScenarioAct undone) {}

    public record ScenarioAct(String by, Instant at) {}

    public enum ScenarioStatus {
        SAVED,
        WAITING,
        APPLIED,
        PARTLY_APPLIED,
        REFUSED,
        UNDONE,
        PARTLY_UNDONE
    }

    ScenarioHeader header() {
        return new ScenarioHeader(id, name, status, projects.size(), saved, applied, undone);
    }

    /** The changes that the portfolio does not hold already. */
    public Scenario stillSupposed() {
        return new Scenario(drop, delayMonths)
                .without(projects.stream()
                        .filter(step -> step.state().mayBeInEffect())
                        .map(ScenarioStep::projectId)
                        .collect(Collectors.toSet()));
    }

    public List<ScenarioStep> in(StepState state) {
        return projects.stream().filter(step -> step.state() == state).toList();
    }

    public boolean canBeUndone() {
        return undone == null
                && status != ScenarioStatus.WAITING
                && !in(StepState.APPLIED).isEmpty();
    }

    /** Not while that would lose changes that are on their way, or the means to undo them. */
    public boolean canBeReplaced() {
        return status != ScenarioStatus.WAITING && !canBeUndone();
    }
}
