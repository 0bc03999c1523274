package dev.cocomo.model.phase;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Totals;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * People and spending month by month. Its totals are those of its phases.
 *
 * @param peakStaff the most people in any one month
 */
public record StaffingPlan(
        Lifecycle lifecycle,
        @Nullable LocalDate startDate,
        @Nullable LocalDate finishDate,
        double effortPm,
        double scheduleMonths,
        double cost,
        double peakStaff,
        List<PlanMonth> months) {

    public StaffingPlan {
        months = List.copyOf(months);
    }

    /**
     * One calendar month.
     *
     * @param number 1 for the first
     * @param month absent when the project has no start date
     * @param staff full-time people, averaged over the whole month
     */
    public record PlanMonth(
            int number,
            @Nullable YearMonth month,
            double effortPm,
            double staff,
            double cost,
            double cumulativeCost,
            Map<String, Double> effortPmByPhase) {}

    /** All phases, with those that come on top of the estimate. The first begins on the start date. */
    public static StaffingPlan of(Estimate estimate, @Nullable LocalDate start, Lifecycle lifecycle) {
        Totals likely = estimate.mostLikely();
        return of(estimate.sloc(), likely.effortPm(), likely.scheduleMonths(), likely.cost(), start, lifecycle);
    }

    /** All phases, with those that come on top of the estimate. The first begins on the start date. */
    public static StaffingPlan of(
            double sloc, double effortPm, double months, double cost, @Nullable LocalDate start, Lifecycle lifecycle) {
        return plan(sloc, new PhaseDistribution.Sum(effortPm, months, cost), start, lifecycle, true);
    }

    /** Only the phases that the estimate covers, so that the plan adds up to the estimate itself. */
    public static StaffingPlan ofEstimatedPhases(
            double sloc, double effortPm, double months, double cost, @Nullable LocalDate start, Lifecycle lifecycle) {
        return plan(sloc, new PhaseDistribution.Sum(effortPm, months, cost), start, lifecycle, false);
    }

    private static StaffingPlan plan(
            double sloc, PhaseDistribution.Sum whole, @Nullable LocalDate start, Lifecycle lifecycle, boolean onTop) {
        if (whole.effortPm() == 0) {
            return new StaffingPlan(lifecycle, start, null, 0, 0, 0, 0, List.of());
        }
        List<Map<String, Double>> efforts = new ArrayList<>();
        double length =
                MonthlySpread.spread(sloc, whole.scheduleMonths(), start, lifecycle, onTop, (month, phase, share) -> {
                    while (efforts.size() <= month) {
                        efforts.add(new LinkedHashMap<>());
                    }
                    efforts.get(month).put(phase, share * whole.effortPm());
                });
        List<PlanMonth> months = new ArrayList<>();
        double effortPm = 0;
        double spent = 0;
        double peak = 0;
        for (Map<String, Double> byPhase : efforts) {
            double effort = 0;
            for (double part : byPhase.values()) {
                effort += part;
            }
            double cost = whole.cost() * (effort / whole.effortPm());
            effortPm += effort;
            spent += cost;
            peak = Math.max(peak, effort);
            YearMonth month = start == null ? null : YearMonth.from(start).plusMonths(months.size());
            months.add(new PlanMonth(
                    months.size() + 1, month, effort, effort, cost, spent, Collections.unmodifiableMap(byPhase)));
        }
        LocalDate finish = start == null ? null : CalendarMonths.finish(start, length);
        return new StaffingPlan(lifecycle, start, finish, effortPm, length, spent, peak, months);
    }
}
