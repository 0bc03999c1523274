package dev.cocomo.model.phase;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Lays phases end to end over calendar months, with level staffing within each. It allocates nothing. */
public final class MonthlySpread {
    private MonthlySpread() {}

    /** Takes one phase's work in one month. A month in which phases meet comes once for each. */
    @FunctionalInterface
    public interface Sink {
        /**
         * @param month 0 for the month of the start date
         * @param share of the estimated effort, and equally of the estimated cost
         */
        void add(int month, String phase, double share);
    }

    /**
     * Spreads a project whose first phase begins on a date, or on the first of a month. Whatever would fall after a
     * hundred years is put in the last month of them. {@link Timeline#spread} places a project as it has chosen.
     *
     * @param withPhasesOnTop whether to include the phases outside the estimate; without them the shares add up to 1
     * @return the months from the start to the end of the last phase
     */
    public static double spread(
            double sloc,
            double scheduleMonths,
            @Nullable LocalDate start,
            Lifecycle lifecycle,
            boolean withPhasesOnTop,
            Sink sink) {
        return spread(
                sloc,
                scheduleMonths,
                start == null ? 0 : CalendarMonths.elapsed(start),
                lifecycle,
                withPhasesOnTop,
                sink);
    }

    /** From a moment that is given in months after, or before, the beginning of month 0. */
    static double spread(
            double sloc,
            double scheduleMonths,
            double origin,
            Lifecycle lifecycle,
            boolean withPhasesOnTop,
            Sink sink) {
        double from = origin;
        for (PhaseTable.PhaseRows phase : PhaseTable.of(lifecycle).phases()) {
            if (withPhasesOnTop || phase.inEstimate()) {
                double to = from + scheduleMonths * phase.schedule().at(sloc) / 100;
                level(phase.effort().name, phase.effort().at(sloc) / 100, from, to, sink);
                from = to;
            }
        }
        return from - origin;
    }

    /** Spreads a share evenly between two moments, given in months from the beginning of month 0. */
    public static void level(String phase, double share, double from, double to, Sink sink) {
        // The margin keeps rounding from opening a month for a sliver of work.
        int first = bounded(Math.floor(from + 1e-9));
        int last = Math.max(first, bounded(Math.ceil(to - 1e-9) - 1));
        double left = share;
        for (int month = first; month < last; month++) {
            double part = share * (month + 1 - (month == first ? from : month)) / (to - from);
            sink.add(month, phase, part);
            left -= part;
        }
        sink.add(last, phase, left);
    }

    private static int bounded(double month) {
        return (int) Math.max(-CalendarMonths.MOST, Math.min(month, CalendarMonths.MOST - 1));
    }
}
