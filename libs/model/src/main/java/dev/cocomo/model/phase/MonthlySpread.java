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
     * Spreads a project from its start date, or from the first of a month if it has none. Whatever would fall after a
     * hundred years is put in the last month of them.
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
        double origin = start == null ? 0 : CalendarMonths.elapsed(start);
        double from = origin;
        for (PhaseTable.PhaseRows phase : PhaseTable.of(lifecycle).phases()) {
            if (withPhasesOnTop || phase.inEstimate()) {
                double to = from + scheduleMonths * phase.schedule().at(sloc) / 100;
                spread(phase.effort().name, phase.effort().at(sloc) / 100, from, to, sink);
                from = to;
            }
        }
        return from - origin;
    }

    private static void spread(String phase, double share, double from, double to, Sink sink) {
        // The margin keeps rounding from opening a month for a sliver of work.
        int last = (int) Math.min(Math.max(0, Math.ceil(to - 1e-9) - 1), CalendarMonths.MOST - 1);
        double left = share;
        for (int month = (int) Math.min(from + 1e-9, last); month < last; month++) {
            double part = share * (month + 1 - Math.max(from, month)) / (to - from);
            sink.add(month, phase, part);
            left -= part;
        }
        sink.add(last, phase, left);
    }
}
