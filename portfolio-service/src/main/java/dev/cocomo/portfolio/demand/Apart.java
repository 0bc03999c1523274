package dev.cocomo.portfolio.demand;

import dev.cocomo.portfolio.ledger.ExactSum;
import java.util.Map;
import java.util.TreeMap;

/** The running totals of projects that lie in no month. */
final class Apart {
    private final ExactSum effort = new ExactSum();
    private final Map<String, Money> money = new TreeMap<>();
    private int projects;

    private static final class Money {
        final ExactSum cost = new ExactSum();
        int projects;
    }

    void count(String currency, double effortPm, double cost, int sign) {
        projects += sign;
        effort.add(sign * effortPm);
        Money costs = money.computeIfAbsent(currency, same -> new Money());
        costs.cost.add(sign * cost);
        costs.projects += sign;
        if (costs.projects == 0) {
            money.remove(currency);
        }
    }

    Demand.Unscheduled value() {
        Map<String, Double> byCurrency = new TreeMap<>();
        money.forEach((currency, costs) -> byCurrency.put(currency, costs.cost.value()));
        return new Demand.Unscheduled(projects, effort.value(), byCurrency);
    }
}
