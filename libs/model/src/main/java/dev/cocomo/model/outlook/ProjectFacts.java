package dev.cocomo.model.outlook;

import dev.cocomo.model.outlook.Course.Stretch;
import dev.cocomo.model.phase.CalendarMonths;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Pause;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a project's development, from which its outlook on any day follows. What was recorded outranks
 * what is forecast, and that outranks the estimate.
 */
public record ProjectFacts(
        Status status,
        Timeline plan,
        double estimatedEffortPm,
        double estimatedCost,
        @Nullable Actuals actuals,
        @Nullable Progress progress,
        List<Pause> pauses) {

    /** For progress that does not say what its hours come to. */
    private static final double USUAL_HOURS_PER_PM = 152;

    private static final double DAYS_A_MONTH = 365.25 / 12;

    /** Of a project that has never been paused. */
    public ProjectFacts(
            Status status,
            Timeline plan,
            double estimatedEffortPm,
            double estimatedCost,
            @Nullable Actuals actuals,
            @Nullable Progress progress) {
        this(status, plan, estimatedEffortPm, estimatedCost, actuals, progress, List.of());
    }

    public boolean hasEnded() {
        return status == Status.FINISHED || status == Status.CANCELLED;
    }

    /** Spent and still to come together, which does not depend on the day. */
    public double effortPm() {
        Double actual = actualEffortPm();
        if (actual != null) {
            return actual;
        }
        Double forecast = forecastEffortPm();
        if (status == Status.CANCELLED || (forecast == null && estimatedEffortPm == 0)) {
            return trackedSpendPm();
        }
        return forecast == null ? estimatedEffortPm : forecast;
    }

    /** {@link #effortPm} at the estimate's average rate. A forecast has its own cost, which every page shows alike. */
    public double cost() {
        double effortPm = effortPm();
        if (progress != null && progress.forecastCost() != null && Objects.equals(forecastEffortPm(), effortPm)) {
            return progress.forecastCost();
        }
        return effortPm == estimatedEffortPm || estimatedEffortPm == 0
                ? estimatedCost
                : estimatedCost * effortPm / estimatedEffortPm;
    }

    /** Whether it takes effort but costs nothing, for want of a labour rate. */
    public boolean isUnpriced() {
        return estimatedCost == 0 && effortPm() > 0;
    }

    public OutlookBasis basis(LocalDate today) {
        if (actualEffortPm() != null) {
            return OutlookBasis.ACTUALS;
        }
        if (status == Status.FINISHED) {
            return OutlookBasis.FINISHED_WITHOUT_ACTUALS;
        }
        if (status == Status.CANCELLED) {
            return trackedSpendPm() > 0 ? OutlookBasis.TRACKED_SPEND : OutlookBasis.CANCELLED_WITHOUT_RECORD;
        }
        if (forecastEffortPm() != null) {
            return OutlookBasis.FORECAST;
        }
        if (estimatedEffortPm == 0 && trackedSpendPm() > 0) {
            return OutlookBasis.TRACKED_SPEND;
        }
        return hasBegun(today) ? OutlookBasis.PLAN_TO_DATE : OutlookBasis.ESTIMATE;
    }

    /** A start date that has passed is not enough: a project that is still marked as planned has not begun. */
    public boolean hasBegun(LocalDate today) {
        LocalDate start = plan.startDate();
        return hasEnded()
                || (status != Status.PLANNED && start != null && start.isBefore(today))
                || trackedSpendPm() > 0;
    }

    /** How much of the effort, and equally of the cost, lies before today. */
    public double shareSpent(LocalDate today) {
        LocalDate start = plan.startDate();
        return switch (basis(today)) {
            case ACTUALS, FINISHED_WITHOUT_ACTUALS, TRACKED_SPEND, CANCELLED_WITHOUT_RECORD -> 1;
            case FORECAST -> effortPm() == 0 ? 0 : Math.min(1, trackedSpendPm() / effortPm());
            case PLAN_TO_DATE ->
                start == null ? 0 : afterPauses(Course.of(plan, start), today).shareBefore(today);
            case ESTIMATE -> 0;
        };
    }

    public ProjectOutlook outlook(LocalDate today) {
        double share = shareSpent(today);
        double effortPm = effortPm();
        double cost = cost();
        return new ProjectOutlook(
                basis(today),
                hasBegun(today),
                effortPm * share,
                effortPm - effortPm * share,
                cost * share,
                cost - cost * share,
                startDate(today),
                finishDate(today));
    }

    /** Where {@link #effortPm} falls. Absent without a start date, and if cancelled on an unknown day. */
    public @Nullable Course course(LocalDate today) {
        LocalDate start = startDate(today);
        if (start == null) {
            return null;
        }
        if (status == Status.CANCELLED) {
            LocalDate last = actuals == null ? null : actuals.finishDate();
            return last == null ? null : courseUntil(start, last.plusDays(1));
        }
        if (status != Status.FINISHED && forecastEffortPm() == null) {
            return afterPauses(Course.of(plan, start), today);
        }
        LocalDate known = unpausedFinishDate(today);
        LocalDate finish = known == null || known.isBefore(start) ? start : known;
        if (status == Status.FINISHED || !hasBegun(today)) {
            Timeline placed = from(start);
            return Course.of(placed.taking(placed.scheduleMonthsUntil(finish)), start);
        }
        // A backlog has no phases, so staffing is level on either side of today.
        YearMonth first = YearMonth.from(start);
        double begins = CalendarMonths.since(first, start);
        double end = CalendarMonths.since(first, finish.plusDays(1));
        double now = Math.min(end, CalendarMonths.since(first, today));
        double spent = shareSpent(today);
        return afterPauses(
                new Course(first, List.of(new Stretch(begins, now, spent), new Stretch(now, end, 1 - spent)), end),
                today);
    }

    /** Where the estimate falls, whatever is tracked. Absent without a start date. */
    public @Nullable Course plannedCourse(LocalDate today) {
        LocalDate start = plan.startDate();
        if (start == null) {
            return null;
        }
        Course course = Course.of(plan, start);
        return isUnderWay(today) ? byPlanAlone().afterPauses(course, today) : course;
    }

    /** The finish of {@link #plannedCourse}. */
    public @Nullable LocalDate plannedFinishDate(LocalDate today) {
        LocalDate finish = plan.finishDate();
        return finish != null && isUnderWay(today) ? byPlanAlone().afterPauses(finish, today) : finish;
    }

    /** What a cancelled project spent stays in the months where it was counted while the project ran. */
    private Course courseUntil(LocalDate start, LocalDate stop) {
        Course planned = byPlanAlone().afterPauses(Course.of(plan, start), stop);
        if (trackedSpendPm() == 0 && planned.shareBefore(stop) > 0) {
            return planned.stopped(stop).whole();
        }
        double end = planned.momentOf(stop);
        return new Course(planned.firstMonth(), List.of(new Stretch(planned.momentOf(start), end, 1)), end);
    }

    private boolean isUnderWay(LocalDate today) {
        return !hasEnded() && hasBegun(today);
    }

    private ProjectFacts byPlanAlone() {
        return new ProjectFacts(Status.ACTIVE, plan, estimatedEffortPm, estimatedCost, null, null, pauses);
    }

    /** Work that is still to come cannot lie in the past, nor work that is done in the future. */
    public @Nullable LocalDate startDate(LocalDate today) {
        LocalDate start = plan.startDate();
        if (start == null || hasEnded()) {
            return start;
        }
        if (hasBegun(today)) {
            return start.isBefore(today) ? start : startAtThePlansPace(today);
        }
        return start.isBefore(today) ? today : start;
    }

    /** The actual, forecast or planned finish, whichever is the first to be known. */
    public @Nullable LocalDate finishDate(LocalDate today) {
        LocalDate finish = unpausedFinishDate(today);
        return finish == null ? null : afterPauses(finish, today);
    }

    /** Today, or the end of the pause that today is in. */
    public LocalDate resumesOn(LocalDate today) {
        return pausesThatCount(today).stream()
                .filter(pause -> pause.covers(today))
                .map(Pause::until)
                .findFirst()
                .orElse(today);
    }

    /** Moves a finish that the estimate or the tracker gives, neither of which knows of pauses. */
    public LocalDate afterPauses(LocalDate finish, LocalDate today) {
        LocalDate moved = finish;
        for (Pause pause : pausesThatCount(today)) {
            LocalDate from = countsFrom(pause, today);
            if (!moved.isBefore(from)) {
                moved = moved.plusMonths(pause.months()).minusDays(ChronoUnit.DAYS.between(pause.from(), from));
            }
        }
        return moved;
    }

    private Course afterPauses(Course course, LocalDate today) {
        Course moved = course;
        for (Pause pause : pausesThatCount(today)) {
            LocalDate from = countsFrom(pause, today);
            double passed = course.momentOf(from) - course.momentOf(pause.from());
            moved = moved.paused(from, Math.max(0, pause.months() - passed));
        }
        return moved;
    }

    /** A plan runs from its start, so each pause since then moves it. A forecast runs from today. */
    private List<Pause> pausesThatCount(LocalDate today) {
        LocalDate start = plan.startDate();
        if (pauses.isEmpty() || start == null || !isUnderWay(today)) {
            return List.of();
        }
        return pauses.stream()
                .filter(pause -> forecastEffortPm() == null
                        ? pause.from().isAfter(start)
                        : pause.until().isAfter(today))
                .toList();
    }

    private LocalDate countsFrom(Pause pause, LocalDate today) {
        return forecastEffortPm() != null && pause.from().isBefore(today) ? today : pause.from();
    }

    private @Nullable LocalDate unpausedFinishDate(LocalDate today) {
        if (hasEnded()) {
            return status == Status.FINISHED ? finishedOn(today) : null;
        }
        LocalDate start = startDate(today);
        LocalDate forecast = progress == null ? null : progress.forecastFinishDate();
        if (forecastEffortPm() == null) {
            return start == null ? forecast : from(start).finishDate();
        }
        double left = 1 - shareSpent(today);
        LocalDate resumes = start == null || start.isBefore(today) ? today : start;
        if (forecast != null && (left == 0 || !forecast.isBefore(resumes))) {
            return forecast;
        }
        // No forecast, or one that time has overtaken: the rest goes at the plan's pace.
        return start == null ? null : CalendarMonths.finish(resumes, left * plan.months());
    }

    private @Nullable LocalDate finishedOn(LocalDate today) {
        if (actuals != null && actuals.finishDate() != null) {
            return actuals.finishDate();
        }
        if (actuals != null && actuals.scheduleMonths() != null && plan.startDate() != null) {
            return plan.taking(actuals.scheduleMonths()).finishDate();
        }
        if (progress != null && progress.forecastFinishDate() != null) {
            return progress.forecastFinishDate();
        }
        LocalDate start = plan.startDate();
        LocalDate planned = plan.finishDate();
        return start != null && planned != null && start.isBefore(today) && !planned.isBefore(today)
                ? today.minusDays(1)
                : planned;
    }

    /** Of work that was done ahead of the start date. Put on one day, it would look like a month over capacity. */
    private LocalDate startAtThePlansPace(LocalDate today) {
        return today.minusDays(Math.max(1, Math.round(shareSpent(today) * plan.months() * DAYS_A_MONTH)));
    }

    private Timeline from(LocalDate start) {
        return new Timeline(start, plan.span(), plan.sloc(), plan.scheduleMonths());
    }

    private @Nullable Double actualEffortPm() {
        return hasEnded() && actuals != null ? actuals.effortPm() : null;
    }

    private @Nullable Double forecastEffortPm() {
        return progress == null ? null : progress.forecastEffortPm();
    }

    private double trackedSpendPm() {
        if (progress == null) {
            return 0;
        }
        if (progress.spentEffortPm() != null) {
            return progress.spentEffortPm();
        }
        double logged = progress.hoursSpent() / USUAL_HOURS_PER_PM;
        Double forecast = progress.forecastEffortPm();
        if (forecast == null) {
            return logged > 0 ? logged : estimatedEffortPm * progress.percentComplete() / 100;
        }
        return Math.max(logged, forecast * progress.percentComplete() / 100);
    }
}
