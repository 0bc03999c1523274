package dev.cocomo.portfolio.demand;

import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.ledger.Row;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.Set;

/** The monthly figures of {@link Demand} for some rows, bare, for callers that need very many of them. */
public final class Needs {
    private final Workload workload;

    public Needs(Collection<Row> rows, Follow follow, LocalDate today) {
        workload = new Workload.Of(follow, today).create();
        rows.forEach(row -> workload.count(row, 1));
    }

    /** From a month to the last with work. */
    public double[] staff(YearMonth from) {
        return sum(workload.developmentEffort, workload.maintenanceEffort, from);
    }

    public Set<String> currencies() {
        return workload.byCurrency.keySet();
    }

    /** From a month to the last with spending. */
    public double[] cost(String currency, YearMonth from) {
        Workload.Curves costs = workload.byCurrency.get(currency);
        return costs == null ? new double[0] : sum(costs.development, costs.maintenance, from);
    }

    private static double[] sum(Curve development, Curve maintenance, YearMonth from) {
        int first = Workload.numberOf(from);
        NavigableMap<Integer, Double> built = development.amounts().tailMap(first, true);
        NavigableMap<Integer, Double> kept = maintenance.amounts().tailMap(first, true);
        int last = Math.max(built.isEmpty() ? first - 1 : built.lastKey(), kept.isEmpty() ? first - 1 : kept.lastKey());
        double[] sums = new double[last + 1 - first];
        built.forEach((month, amount) -> sums[month - first] += amount);
        kept.forEach((month, amount) -> sums[month - first] += amount);
        return sums;
    }
}
