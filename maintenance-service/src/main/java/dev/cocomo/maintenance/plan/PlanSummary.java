package dev.cocomo.maintenance.plan;

import dev.cocomo.model.maintenance.Projection;
import org.jspecify.annotations.Nullable;

/** One row of the list of plans. */
public record PlanSummary(
        String id,
        String name,
        @Nullable String module,
        int years,
        String currency,
        Projection.Total maintenance,
        Projection.Total lifetime,
        int warningCount) {

    static PlanSummary of(PlanState state) {
        Projection projection = state.requireProjection();
        return new PlanSummary(
                state.id(),
                projection.project(),
                projection.module(),
                projection.years().size(),
                projection.currency(),
                projection.maintenance(),
                projection.lifetime(),
                projection.warnings().size());
    }
}
