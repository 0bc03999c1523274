package dev.cocomo.cli.analysis;

import dev.cocomo.cli.output.Columns;
import dev.cocomo.model.estimate.Totals;
import org.jspecify.annotations.Nullable;

/** A project's totals under a name, for setting two of them side by side. */
record TotalsRow(String name, Totals totals) {
    static Columns<TotalsRow> columns(@Nullable String currency) {
        return new Columns<>("", TotalsRow::name)
                .effort(row -> row.totals.effortPm())
                .schedule(row -> row.totals.scheduleMonths())
                .staff(row -> row.totals.staff())
                .cost(currency, row -> row.totals.cost());
    }
}
