package dev.cocomo.model.phase;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.project.CalendarSpan;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * People and spending month by month. Its totals are those of its phases.
 *
 * @param startDate the project's; phases outside the estimate may come before it
 * @param finishDate the project's planned finish; MBASE's transition may come after it
 * @param scheduleMonths of all the plan's phases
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

    /** All phases, with those that come on top of the estimate, where the project's timeline puts them. */
    public static StaffingPlan of(Timeline timeline, Totals estimate, Lifecycle lifecycle) {
        return plan(timeline, estimate.effortPm(), estimate.cost(), lifecycle, true);
    }

    /** All phases, with those that come on top of the estimate. The first begins on the start date. */
    public static StaffingPlan of(Estimate estimate, @Nullable LocalDate start, Lifecycle lifecycle) {
        Totals likely = estimate.mostLikely();
        return of(estimate.sloc(), likely.effortPm(), likely.scheduleMonths(), likely.cost(), start, lifecycle);
    }

    /** All phases, with those that come on top of the estimate. The first begins on the start date. */
    public static StaffingPlan of(
            double sloc, double effortPm, double months, double cost, @Nullable LocalDate start, Lifecycle lifecycle) {
        CalendarSpan whole = lifecycle == Lifecycle.MBASE ? CalendarSpan.WHOLE_MBASE : CalendarSpan.WHOLE_WATERFALL;
        return plan(new Timeline(start, whole, sloc, months), effortPm, cost, lifecycle, true);
    }

    /** Only the phases that the estimate covers, so that the plan adds up to the estimate itself. */
    public static StaffingPlan ofEstimatedPhases(
            double sloc, double effortPm, double months, double cost, @Nullable LocalDate start, Lifecycle lifecycle) {
        return plan(new Timeline(start, CalendarSpan.ESTIMATED_PHASES, sloc, months), effortPm, cost, lifecycle, false);
    }

    private static StaffingPlan plan(
            Timeline timeline, double estimatedPm, double estimatedCost, Lifecycle lifecycle, boolean onTop) {
        LocalDate start = timeline.startDate();
        if (estimatedPm == 0) {
            return new StaffingPlan(lifecycle, start, timeline.finishDate(), 0, 0, 0, 0, List.of());
        }
        Map<Integer, Map<String, Double>> efforts = new TreeMap<>();
        double length = timeline.spread(
                lifecycle,
                onTop,
                (month, phase, share) -> efforts.computeIfAbsent(month, same -> new LinkedHashMap<>())
                        .put(phase, share * estimatedPm));
        List<PlanMonth> months = new ArrayList<>();
        double effortPm = 0;
        double spent = 0;
        double peak = 0;
        for (Map.Entry<Integer, Map<String, Double>> entry : efforts.entrySet()) {
            Map<String, Double> byPhase = entry.getValue();
            double effort = 0;
            for (double part : byPhase.values()) {
                effort += part;
            }
            double cost = estimatedCost * (effort / estimatedPm);
            effortPm += effort;
            spent += cost;
            peak = Math.max(peak, effort);
            YearMonth month = start == null ? null : YearMonth.from(start).plusMonths(entry.getKey());
            months.add(new PlanMonth(
                    months.size() + 1, month, effort, effort, cost, spent, Collections.unmodifiableMap(byPhase)));
        }

        return new StaffingPlan(lifecycle, start, timeline.finishDate(), effortPm, length, spent, peak, months);
    }
}
