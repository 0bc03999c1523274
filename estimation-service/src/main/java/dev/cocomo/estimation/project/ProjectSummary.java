package dev.cocomo.estimation.project;

import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.parameters.ModelId;
import org.jspecify.annotations.Nullable;

/** One line about a revision of a project, for lists. A deletion has no {@code figures}. */
public record ProjectSummary(
        String id,
        long revision,
        Change change,
        @Nullable String name,
        @Nullable Figures figures) {

    /** The most likely row. */
    public record Figures(
            ModelId model,
            int moduleCount,
            double sloc,
            double effortPm,
            double scheduleMonths,
            double staff,
            double cost,
            String currency) {}

    public static ProjectSummary of(ProjectState state) {
        if (state.deleted()) {
            return new ProjectSummary(state.id(), state.revision(), state.change(), null, null);
        }
        Estimate estimate = state.requireEstimate();
        var likely = estimate.mostLikely();
        Figures figures = new Figures(
                estimate.model(),
                estimate.modules().size(),
                estimate.sloc(),
                likely.effortPm(),
                likely.scheduleMonths(),
                likely.staff(),
                likely.cost(),
                state.typedProject().currency());
        return new ProjectSummary(
                state.id(),
                state.revision(),
                state.change(),
                state.typedProject().name(),
                figures);
    }
}
