package dev.cocomo.portfolio.levelling;

import dev.cocomo.portfolio.demand.Needs;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.ledger.Row;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Objects;

/** Where projects lie in time, following plans or forecasts as of a day. */
record View(Follow follow, LocalDate today) {

    YearMonth thisMonth() {
        return YearMonth.from(today);
    }

    Needs needs(Collection<Row> rows) {
        return new Needs(rows, follow, today);
    }

    /** The row that a scenario with this delay counts. One without a delay is not in the scenario at all. */
    Row delayed(Row row, int months) {
        return months == 0 ? row : row.delayed(months, follow, today);
    }

    boolean hasBegun(Row row) {
        return row.facts().hasBegun(today);
    }

    boolean hasMonths(Row row) {
        return row.course(follow, today) != null;
    }

    /** Whether it has a start and a finish. */
    static boolean isScheduled(Row row) {
        return row.startDate() != null && !row.isCancelled();
    }

    LocalDate start(Row row) {
        return Objects.requireNonNull(
                follow == Follow.PLAN ? row.startDate() : row.facts().startDate(today));
    }

    LocalDate finish(Row row) {
        if (follow == Follow.FORECAST || row.facts().hasEnded()) {
            return Objects.requireNonNull(row.outlook(today).finishDate());
        }
        LocalDate planned = Objects.requireNonNull(row.facts().plannedFinishDate(today));
        Row.Supposed supposed = row.supposed();
        return supposed == null || planned.isBefore(today) ? planned : planned.plusMonths(supposed.pauseMonths());
    }
}
