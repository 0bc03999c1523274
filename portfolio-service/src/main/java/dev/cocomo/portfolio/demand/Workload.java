package dev.cocomo.portfolio.demand;

import dev.cocomo.events.MaintenanceState.MaintenanceYear;
import dev.cocomo.model.outlook.Course;
import dev.cocomo.model.phase.MonthlySpread;
import dev.cocomo.portfolio.ledger.Aggregate;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.ledger.Row;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.TreeMap;

/** The running effort and spending of some rows, month by month. Months are counted from the year 0. */
public final class Workload implements Aggregate {
    static final int MONTHS_A_YEAR = 12;

    final Map<String, Curves> byCurrency = new TreeMap<>();
    final Curve developmentEffort = new Curve();
    final Curve maintenanceEffort = new Curve();
    final Apart undated = new Apart();
    final Apart cancelled = new Apart();

    private final Follow follow;
    private final LocalDate today;

    /** The workload that follows plans or forecasts, as of a day. */
    public record Of(Follow follow, LocalDate today) implements Aggregate.Recipe<Workload> {
        @Override
        public Workload create() {
            return new Workload(follow, today);
        }
    }

    static final class Curves {
        final Curve development = new Curve();
        final Curve maintenance = new Curve();
        int projects;
    }

    private Workload(Follow follow, LocalDate today) {
        this.follow = follow;
        this.today = today;
    }

    /** How a {@link Curve} knows a month. */
    static int numberOf(YearMonth month) {
        return month.getYear() * MONTHS_A_YEAR + month.getMonthValue() - 1;
    }

    @Override
    public void count(Row row, int sign) {
        Course course = row.course(follow, today);
        if (course == null) {
            countApart(row, sign);
            return;
        }
        Curves costs = byCurrency.computeIfAbsent(row.currency(), currency -> new Curves());
        int first = numberOf(course.firstMonth());
        develop(row, first, course.monthlyShares(), costs.development, sign);
        if (!row.isCancelled()) {
            if (row.isDropped()) {
                maintainUntilToday(row, first, course, costs.maintenance, sign);
            } else {
                maintain(row, first + course.end(), costs.maintenance, sign);
            }
        }
        costs.projects += sign;
        if (costs.projects == 0) {
            byCurrency.remove(row.currency());
        }
    }

    private void countApart(Row row, int sign) {
        Apart apart = row.isCancelled() ? cancelled : undated;
        if (follow == Follow.PLAN) {
            if (!row.isDropped()) {
                apart.count(row.currency(), row.effortPm() + row.maintenanceEffortPm(), row.ownershipCost(), sign);
            }
        } else if (row.isCancelled() || row.isDropped()) {
            double spent = row.facts().shareSpent(today);
            apart.count(row.currency(), row.forecastEffortPm() * spent, row.forecastCost() * spent, sign);
        } else {
            apart.count(
                    row.currency(),
                    row.forecastEffortPm() + row.maintenanceEffortPm(),
                    row.forecastCost() + row.maintenanceCost(),
                    sign);
        }
    }

    private void develop(Row row, int first, double[] shares, Curve cost, int sign) {
        double effortPm = follow == Follow.PLAN ? row.effortPm() : row.forecastEffortPm();
        double amount = follow == Follow.PLAN ? row.cost() : row.forecastCost();
        int from = 0;
        for (int month = 1; month <= shares.length; month++) {
            if (month == shares.length || shares[month] != shares[from]) {
                developmentEffort.add(first + from, 0, month - from, sign * shares[from] * effortPm);
                cost.add(first + from, 0, month - from, sign * shares[from] * amount);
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

    private void maintainUntilToday(Row row, int first, Course course, Curve cost, int sign) {
        for (MaintenanceYear year : row.maintenance()) {
            double from = course.end() + (year.year() - 1) * MONTHS_A_YEAR;
            double to = Math.min(from + MONTHS_A_YEAR, course.momentOf(today));
            if (from < to) {
                MonthlySpread.level("", (to - from) / MONTHS_A_YEAR, from, to, (month, phase, share) -> {
                    maintenanceEffort.add(first + month, 0, 1, sign * share * year.effortPm());
                    cost.add(first + month, 0, 1, sign * share * year.cost());
                });
            }
        }
    }
}
