package dev.cocomo.portfolio.page;

import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.portfolio.scenario.ScenarioReport;
import dev.cocomo.portfolio.scenario.ScenarioReport.ScenarioStatus;
import dev.cocomo.portfolio.scenario.ScenarioStep;
import dev.cocomo.portfolio.scenario.ScenarioStep.StepState;
import java.util.Comparator;
import java.util.List;

/**
 * The saved scenario that a page has open, and what can be done with it.
 *
 * @param edited whether the address changes it, in which case what is saved is not what is shown
 */
public record ScenarioSheet(ScenarioReport report, boolean edited) {
    private static final int MOST_STEPS = 100;

    /** Those that need explaining come first. */
    public List<ScenarioStep> steps() {
        return report.projects().stream()
                .sorted(Comparator.comparing(step -> step.reason() == null))
                .limit(MOST_STEPS)
                .toList();
    }

    public int unlistedCount() {
        return Math.max(0, report.projects().size() - MOST_STEPS);
    }

    public boolean canApply() {
        return !edited && ableCount() > 0 && report.status() == ScenarioStatus.SAVED;
    }

    public boolean isWaiting() {
        return report.status() == ScenarioStatus.WAITING;
    }

    /** The route of the next thing to do, or of what is being waited for. */
    public String route() {
        boolean undo = isWaiting() ? report.undone() != null : report.applied() != null;
        return "/api/v1/portfolio/saved-scenarios/" + report.id() + (undo ? "/undo" : "/apply");
    }

    public int ableCount() {
        return report.in(report.applied() == null ? StepState.READY : StepState.APPLIED)
                .size();
    }

    /** The projects that applying, or undoing, would leave as they are. */
    public List<ScenarioStep> unable() {
        return report.in(report.applied() == null ? StepState.CANNOT_APPLY : StepState.CANNOT_UNDO);
    }

    /** Exactly those that the page has shown: if there are more by then, the request is refused. */
    public String leaveOutJson() {
        return Json.text(unable().stream().map(ScenarioStep::projectId).toList());
    }

    public String tone(StepState state) {
        return switch (state) {
            case APPLIED, UNDONE -> "good";
            case READY -> "";
            case WAITING, UNDOING, LEFT_OUT -> "plain";
            case CANNOT_APPLY, CANNOT_UNDO, UNKNOWN -> "warn";
            case REFUSED -> "bad";
        };
    }

    public String label(StepState state) {
        return switch (state) {
            case CANNOT_APPLY -> "Cannot be applied";
            case CANNOT_UNDO -> "Applied; cannot be undone";
            case UNDOING -> "Waiting to be undone";
            default -> Formats.label(state);
        };
    }
}
