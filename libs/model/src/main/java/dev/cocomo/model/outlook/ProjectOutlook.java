package dev.cocomo.model.outlook;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A project's development as it stands on one day. Cost is at the estimate's average rate.
 *
 * @param begun whether work has been done, so that the start can no longer move
 * @param startDate today for a project that should have begun and has not
 * @param finishDate the actual, forecast or planned one; absent if nothing tells it, or the project will not finish
 */
public record ProjectOutlook(
        OutlookBasis basis,
        boolean begun,
        double spentEffortPm,
        double toComeEffortPm,
        double spentCost,
        double toComeCost,
        @Nullable LocalDate startDate,
        @Nullable LocalDate finishDate) {

    /** If the rest of the work waits so many months. */
    public ProjectOutlook paused(int months) {
        LocalDate finish = finishDate == null || toComeEffortPm == 0 ? finishDate : finishDate.plusMonths(months);
        return new ProjectOutlook(
                basis, begun, spentEffortPm, toComeEffortPm, spentCost, toComeCost, startDate, finish);
    }

    /** If the project is dropped today. */
    public ProjectOutlook stopped() {
        return new ProjectOutlook(basis, begun, spentEffortPm, 0, spentCost, 0, startDate, null);
    }
}
