package dev.cocomo.model.outlook;

import dev.cocomo.model.tracking.Progress;
import dev.cocomo.model.tracking.Progress.Health;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Why a project needs its manager's attention. One that has finished or been cancelled needs none. */
public record Concern(ConcernKind kind, String reason) {
    /** As much as turns a project's health amber. */
    private static final double TOLERATED_PERCENT = 10;

    /** The gravest first. */
    public enum ConcernKind {
        STALLED,
        OVERRUNNING,
        OVERDUE,
        GROWING,
        UNPRICED,
        UNDATED;

        public boolean appliesTo(ProjectFacts facts, LocalDate today) {
            Progress progress = Objects.requireNonNullElse(facts.progress(), Progress.NONE);
            return !facts.hasEnded()
                    && switch (this) {
                        case STALLED -> progress.isStalled();
                        case OVERRUNNING -> isOverrunning(facts, progress);
                        case OVERDUE -> isOverdue(facts, today);
                        case GROWING -> growthPercent(progress) > TOLERATED_PERCENT;
                        case UNPRICED -> facts.isUnpriced();
                        case UNDATED -> facts.plan().startDate() == null;
                    };
        }
    }

    /** The gravest first. */
    public static List<Concern> about(ProjectFacts facts, LocalDate today) {
        return Arrays.stream(ConcernKind.values())
                .filter(kind -> kind.appliesTo(facts, today))
                .map(kind -> new Concern(kind, reason(kind, facts, today)))
                .toList();
    }

    /** A stall turns the health red whatever the figures, so there the effort is judged apart. */
    private static boolean isOverrunning(ProjectFacts facts, Progress progress) {
        return progress.isStalled()
                ? overrunPercent(facts, progress) > TOLERATED_PERCENT
                : progress.status() == Health.AMBER || progress.status() == Health.RED;
    }

    private static double overrunPercent(ProjectFacts facts, Progress progress) {
        double plannedPm = baselinePm(progress) > 0 ? baselinePm(progress) : facts.estimatedEffortPm();
        return plannedPm == 0 || progress.forecastEffortPm() == null
                ? 0
                : 100 * (progress.forecastEffortPm() - plannedPm) / plannedPm;
    }

    private static double baselinePm(Progress progress) {
        return progress.baseline() == null ? 0 : progress.baseline().effortPm();
    }

    private static String overrun(ProjectFacts facts, Progress progress) {
        return progress.isStalled()
                ? "The forecast effort is " + Math.round(overrunPercent(facts, progress)) + "% over the "
                        + (baselinePm(progress) > 0 ? "baseline." : "estimate.")
                : Objects.requireNonNullElse(progress.statusReason(), "The forecast is more than 10% over the plan.");
    }

    /** A tracked project that is under way is judged by its forecast instead. */
    private static boolean isOverdue(ProjectFacts facts, LocalDate today) {
        LocalDate start = facts.plan().startDate();
        if (start == null || !start.isBefore(today)) {
            return false;
        }
        return !facts.hasBegun(today)
                || (facts.basis(today) == OutlookBasis.PLAN_TO_DATE
                        && Objects.requireNonNull(facts.finishDate(today)).isBefore(today));
    }

    private static double growthPercent(Progress progress) {
        return Objects.requireNonNullElse(progress.scopeGrowthPercent(), 0.0);
    }

    private static String reason(ConcernKind kind, ProjectFacts facts, LocalDate today) {
        Progress progress = Objects.requireNonNullElse(facts.progress(), Progress.NONE);
        return switch (kind) {
            case STALLED ->
                "Nothing has been finished since "
                        + Objects.requireNonNull(progress.forecast()).stalledSince() + ".";
            case OVERRUNNING -> overrun(facts, progress);
            case OVERDUE ->
                facts.hasBegun(today)
                        ? "It was to finish on " + facts.finishDate(today)
                                + " and is not tracked, so nothing is counted as still to come."
                        : "It was to start on " + facts.plan().startDate()
                                + " and is still marked as planned, so it is counted as starting today.";
            case GROWING -> "Its scope has grown by " + Math.round(growthPercent(progress)) + "% since the baseline.";
            case UNPRICED -> "It has no labour rate, so it is counted at no cost.";
            case UNDATED -> "It has no start date, so it is in the totals but in no month.";
        };
    }
}
