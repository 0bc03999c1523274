package dev.cocomo.model.tracking;

import dev.cocomo.model.backlog.Flow;
import dev.cocomo.model.forecast.BacklogForecast;
import dev.cocomo.model.forecast.FinishForecast;
import dev.cocomo.model.phase.Dates;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.ProjectModule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a project's backlog says of it.
 *
 * @param progress absent until a work item has arrived
 * @param unassignedPoints points that name no module of the project, and so add no lines
 * @param notes those of {@code backlog}, and those on the project's modules and hours
 * @param backlog the forecast in {@code progress}, in the form that an export's has
 */
public record ProgressReport(
        String project,
        long revision,
        int items,
        @Nullable Progress progress,
        List<ModulePoints> modules,
        double unassignedPoints,
        List<String> notes,
        @Nullable BacklogForecast backlog,
        Dates timeline) {

    /** {@code sloc} is what the tracked points add before REVL. */
    public record ModulePoints(
            String name, double points, @Nullable Double slocPerPoint, double sloc) {}

    public static ProgressReport of(String id, long revision, Tracking tracking, Forecast inputs) {
        Progress progress = tracking.progress();
        BacklogForecast backlog = progress == null || progress.forecast() == null
                ? null
                : BacklogForecast.of(
                        inputs.backlog(), progress.forecast(), inputs.project().startDate(), List.of());
        List<String> notes = new ArrayList<>(backlog == null ? List.of() : backlog.notes());
        List<ModulePoints> modules = modules(inputs.project().modules(), tracking, notes);
        notes.addAll(tracking.warningsOn(inputs.project()));
        double unassigned = 0;
        if (progress != null) {
            notes.addAll(onHours(inputs));
            notes.addAll(onGaps(progress, inputs));
            unassigned = progress.points()
                    - modules.stream().mapToDouble(ModulePoints::points).sum();
        }
        return new ProgressReport(
                id,
                revision,
                inputs.backlog().items(),
                progress,
                modules,
                Math.rint(unassigned * 1e6) / 1e6 + 0.0,
                notes,
                backlog,
                inputs.timeline().dates(progress == null ? null : progress.forecastFinishDate()));
    }

    private static List<ModulePoints> modules(List<ProjectModule> typed, Tracking tracking, List<String> notes) {
        List<ModulePoints> modules = new ArrayList<>();
        for (ProjectModule module : typed) {
            Double points = tracking.pointsByModule().get(module.name());
            Amount ratio = module.size().slocPerPoint();
            if (points != null && ratio == null) {
                modules.add(new ModulePoints(module.name(), points, null, 0));
                notes.add("Module " + module.name() + " has no slocPerPoint, so its points add no lines.");
            } else if (points != null && ratio != null) {
                modules.add(new ModulePoints(module.name(), points, ratio.likely(), points * ratio.likely()));
            }
        }
        if (modules.stream().anyMatch(module -> module.sloc() > 0)) {
            notes.add("Lines per point are your own assumption; COCOMO II has no figure for them.");
        }
        return modules;
    }

    private static List<String> onHours(Forecast inputs) {
        EffortForecast effort = inputs.effort().orElse(null);
        if (effort == null) {
            return inputs.estimate().effortPm() == 0
                    ? List.of("The project has no size, so there is no forecast of effort or cost.")
                    : List.of();
        }
        if (inputs.backlog().hoursSpent() == 0) {
            return List.of("No hours are logged, so the forecast of effort and cost is the estimate itself.");
        }
        List<String> notes = new ArrayList<>();
        if (effort.coverage() < 1) {
            notes.add("Hours are logged on " + (int) (effort.coverage() * 100)
                    + "% of the finished work, and count only" + " that far. The estimate stands in for the rest.");
        }
        if (effort.credibility() < 1) {
            notes.add("The hours logged are less than a fifth of the estimate for the same work, so they count "
                    + (effort.credibility() == 0 ? "as incomplete" : "only in part")
                    + ". If they are right, correct the lines per point.");
        }
        return notes;
    }

    private static List<String> onGaps(Progress progress, Forecast inputs) {
        List<String> notes = new ArrayList<>();
        Flow flow = inputs.backlog().requireFlow();
        if (flow.uncreated().items() > 0 || !flow.doneUndated().isEmpty()) {
            notes.add("A resync from an export with created and resolved dates will improve the forecast. Events can"
                    + " carry those dates too.");
        }
        if (flow.scope().unsized() > 0 && inputs.estimate().effortPm() > 0) {
            notes.add("Unsized items add no lines to the estimate until they have points, or the connection has"
                    + " default points.");
        }
        if (inputs.project().startDate() == null) {
            notes.add("The project has no startDate, so the estimate gives no finish, and its duration is not judged.");
        }
        FinishForecast forecast = progress.forecast();
        if (forecast != null && !forecast.hasEnded()) {
            inputs.project().allPauses().stream()
                    .filter(pause -> pause.until().isAfter(forecast.madeOn()))
                    .forEach(pause -> notes.add("These dates leave out the pause until " + pause.until()
                            + ". The portfolio's outlook allows for it."));
        }
        if (progress.baseline() == null) {
            notes.add("There is no baseline, so the status is measured against the present estimate.");
        }
        return notes;
    }
}
