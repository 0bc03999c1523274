package dev.cocomo.portfolio.levelling;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A scenario, and what came of the search for it. */
public record LevellingResult(List<String> drop, Map<String, Integer> delayMonths, LevellingOutcome levelling) {

    /**
     * @param proved whether no other delays have a smaller overload, or the same with less weighted delay
     * @param stoppedByClock whether the time ran out before the steps did, so that another run may differ
     * @param weightedDelayMonths with each delay times its project's priority
     * @param lowerBoundMonths no delays that do as well have a weighted delay below this
     * @param pastMonthsOverCapacity those that no delay can help any more; they do not count against {@code fits}
     * @param causes the projects that take the most of what is overloaded or overspent
     */
    public record LevellingOutcome(
            boolean fits,
            boolean proved,
            boolean stoppedByClock,
            String summary,
            int totalDelayMonths,
            long weightedDelayMonths,
            long lowerBoundMonths,
            double overloadPm,
            List<Overload> overloads,
            List<Overspend> overspends,
            List<OverloadCause> causes,
            List<YearMonth> pastMonthsOverCapacity,
            List<String> notes) {}

    /** @param tag of the capacity line; absent for the line of the selection itself */
    public record Overload(YearMonth month, @Nullable String tag, double staff, double capacityStaff) {}

    public record Overspend(int fiscalYear, double cost, double budget, String currency) {}

    /**
     * @param effortPm what it takes in the months that are over a line which serves it
     * @param cost what it spends in the years that are over budget, in the budget's currency
     * @param reason why it is not moved out of the way
     */
    public record OverloadCause(String id, String name, double effortPm, double cost, String reason) {}
}
