package dev.cocomo.model.phase;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.project.CalendarSpan;
import dev.cocomo.model.project.Project;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a project lies on the calendar. Every date that follows from an estimate is worked out here.
 *
 * @param startDate without one there are no dates, and months count from the first of a month
 * @param sloc the project's size, which the lengths of waterfall phases depend on
 * @param scheduleMonths of the phases that the estimate covers
 */
public record Timeline(@Nullable LocalDate startDate, CalendarSpan span, double sloc, double scheduleMonths) {

    /** The plan: the most likely schedule. */
    public static Timeline of(Project project, Estimate estimate) {
        return new Timeline(
                project.startDate(),
                project.span(),
                estimate.sloc(),
                estimate.mostLikely().scheduleMonths());
    }

    /** The same project on another schedule, such as a baseline's or a percentile's. */
    public Timeline taking(double otherScheduleMonths) {
        return new Timeline(startDate, span, sloc, otherScheduleMonths);
    }

    /** The life cycle that the project chose, or else waterfall. */
    public Lifecycle lifecycle() {
        return span == CalendarSpan.WHOLE_MBASE ? Lifecycle.MBASE : Lifecycle.WATERFALL;
    }

    /** From the start date to the planned finish. */
    public double months() {
        return scheduleMonths * stretch();
    }

    /** The planned finish: the last day of work. */
    public @Nullable LocalDate finishDate() {
        return startDate == null ? null : CalendarMonths.finish(startDate, months());
    }

    /** When the work ends and maintenance begins, in months from the beginning of the start date's month. */
    public double end() {
        return origin() + Math.min(months(), CalendarMonths.MOST);
    }

    /** The schedule on which the project finishes on that day. Throws if it has no start date before it. */
    public double scheduleMonthsUntil(LocalDate finishDate) {
        return CalendarMonths.allowed(startDate, finishDate) / stretch();
    }

    /**
     * Spreads the work over calendar months, of which the start date's is 0 and earlier ones are negative. The phases
     * that the estimate covers take the same stretch of the calendar in either life cycle.
     *
     * @param withPhasesOnTop without them the shares add up to 1
     * @return the months from the beginning of the first phase to the end of the last
     */
    public double spread(Lifecycle drawn, boolean withPhasesOnTop, MonthlySpread.Sink sink) {
        double from = origin() + (withPhasesOnTop ? firstPhaseBegins(drawn) : estimateBegins());
        return MonthlySpread.spread(sloc, scheduleMonths, from, drawn, withPhasesOnTop, sink);
    }

    /** Takes a phase's share of the effort, between moments in months from the beginning of the start date's month. */
    @FunctionalInterface
    public interface PhaseSink {
        void add(double from, double to, double share);
    }

    /** The phases that the estimate covers, in the project's own life cycle. */
    public void estimatedPhases(PhaseSink sink) {
        double from = origin() + estimateBegins();
        for (PhaseTable.PhaseRows phase : PhaseTable.of(lifecycle()).phases()) {
            if (phase.inEstimate()) {
                double to = from + scheduleMonths * phase.schedule().at(sloc) / 100;
                sink.add(from, to, phase.effort().at(sloc) / 100);
                from = to;
            }
        }
    }

    /** The dates to show, with each phase of a life cycle. */
    public Dates dates(Lifecycle drawn, @Nullable LocalDate forecastFinishDate) {
        List<Dates.PhaseDates> phases = new ArrayList<>();
        double from = firstPhaseBegins(drawn);
        for (PhaseTable.PhaseRows phase : PhaseTable.of(drawn).phases()) {
            double length = scheduleMonths * phase.schedule().at(sloc) / 100;
            LocalDate last = startDate == null ? null : CalendarMonths.dayEnding(startDate, from + length);
            LocalDate first = startDate == null
                    ? null
                    : CalendarMonths.dayEnding(startDate, from).plusDays(1);
            // A phase of a few hours falls within the day on which the one before it ends.
            LocalDate begins = first != null && last != null && first.isAfter(last) ? last : first;
            phases.add(new Dates.PhaseDates(phase.effort().name, phase.inEstimate(), from, length, begins, last));
            from += length;
        }
        LocalDate finish = finishDate();
        return new Dates(
                span,
                drawn,
                startDate,
                finish,
                forecastFinishDate,
                finish == null ? null : finish.plusDays(1),
                months(),
                phases);
    }

    /** The dates to show, with the phases of the project's own life cycle. */
    public Dates dates(@Nullable LocalDate forecastFinishDate) {
        return dates(lifecycle(), forecastFinishDate);
    }

    private double origin() {
        return startDate == null ? 0 : CalendarMonths.elapsed(startDate);
    }

    private double stretch() {
        return span == CalendarSpan.ESTIMATED_PHASES
                ? 1
                : 1 + PhaseTable.of(lifecycle()).shareOnTop(sloc);
    }

    private double estimateBegins() {
        return span == CalendarSpan.ESTIMATED_PHASES ? 0 : monthsBeforeEstimate(lifecycle());
    }

    private double firstPhaseBegins(Lifecycle drawn) {
        return estimateBegins() - monthsBeforeEstimate(drawn);
    }

    private double monthsBeforeEstimate(Lifecycle lifecycle) {
        return scheduleMonths * PhaseTable.of(lifecycle).shareBefore(sloc);
    }
}
