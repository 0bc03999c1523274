package dev.cocomo.portfolio.demand;

import dev.cocomo.events.MaintenanceState.MaintenanceYear;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Status;
import dev.cocomo.portfolio.ledger.Aggregate;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.totals.Sums;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;

/** The running effort and spending of some rows, month by month. Months are counted from the year 0. */
public final class Workload implements Aggregate {
    public static final Aggregate.Recipe<Workload> RECIPE = Workload::new;

    static final int MONTHS_A_YEAR = 12;

    final Map<String, Curves> byCurrency = new TreeMap<>();
    final Curve developmentEffort = new Curve();
    final Curve maintenanceEffort = new Curve();
    final Sums undated = new Sums();
    final Sums cancelled = new Sums();

    static final class Curves {
        final Curve development = new Curve();
        final Curve maintenance = new Curve();
        int projects;
    }

    @Override
    public void count(Row row, int sign) {
        LocalDate start = row.startDate();
        if (row.labels().status() == Status.CANCELLED) {
            cancelled.count(row, sign);
        } else if (start == null) {
            undated.count(row, sign);
        } else {
            Curves costs = byCurrency.computeIfAbsent(row.currency(), currency -> new Curves());
            int first = start.getYear() * MONTHS_A_YEAR + start.getMonthValue() - 1;
            develop(row, first, costs.development, sign);
            maintain(row, first + row.timeline().end(), costs.maintenance, sign);
            costs.projects += sign;
            if (costs.projects == 0) {
                byCurrency.remove(row.currency());
            }
        }
    }

    /** Over the phases that the estimate covers, so that the months add up to it. */
    private void develop(Row row, int first, Curve cost, int sign) {
        Timeline timeline = row.timeline();
        double[] shares = new double[(int) timeline.end() + 2];
        timeline.spread(timeline.lifecycle(), false, (month, phase, share) -> shares[month] += share);
        int from = 0;
        for (int month = 1; month <= shares.length; month++) {
            if (month == shares.length || shares[month] != shares[from]) {
                developmentEffort.add(first + from, 0, month - from, sign * shares[from] * row.effortPm());
                cost.add(first + from, 0, month - from, sign * shares[from] * row.cost());
                from = month;
            }
        }
    }

    /** Level through each year, from the moment that development ends. */
    private void maintain(Row row, double delivery, Curve cost, int sign) {

        double offset = delivery - Math.floor(delivery);
        for (MaintenanceYear year : row.maintenance()) {
            int first = (int) delivery + (year.year() - 1) * MONTHS_A_YEAR;
            maintenanceEffort.add(first, offset, MONTHS_A_YEAR, sign * year.effortPm() / MONTHS_A_YEAR);
            cost.add(first, offset, MONTHS_A_YEAR, sign * year.cost() / MONTHS_A_YEAR);
        }
    }
}
