package dev.cocomo.portfolio.levelling;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Needs;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.levelling.LevellingResult.Overspend;
import dev.cocomo.portfolio.settings.Rates;
import dev.cocomo.portfolio.settings.Settings;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The budgets of the fiscal years from this one on. To weigh an overspend against an overload, money is counted in
 * person-months at the selection's average rate.
 */
final class Budget {
    private static final int MONTHS_A_YEAR = 12;

    private final NavigableMap<Integer, Double> amounts = new TreeMap<>();
    private final int thisYear;
    private final YearMonth firstMonth;
    private final int years;
    private final String currency;
    private final Map<String, Double> rates = new TreeMap<>();
    private final double costPerPm;

    Budget(LevellingRequest request, Settings settings, View view, Collection<Row> rows) {
        YearMonth now = view.thisMonth();
        request.budgetByFiscalYear().forEach((year, amount) -> amounts.put(Integer.valueOf(year), amount));
        firstMonth =
                now.minusMonths(Math.floorMod(now.getMonthValue() - settings.fiscalYearStartMonth(), MONTHS_A_YEAR));
        thisYear = firstMonth.plusMonths(MONTHS_A_YEAR - 1).getYear();
        years = amounts.isEmpty() ? 0 : Math.max(0, amounts.lastKey() + 1 - thisYear);
        List<Row> priced = rows.stream()
                .filter(row -> years > 0 && view.hasMonths(row) && row.ownershipCost() + row.forecastCost() > 0)
                .toList();
        Set<String> spentIn = new TreeSet<>(priced.stream().map(Row::currency).toList());
        currency = currency(request, settings, spentIn);
        spentIn.forEach(from -> rates.put(from, rate(from, settings.exchange())));
        double effortPm = priced.stream()
                .mapToDouble(row -> row.effortPm() + row.maintenanceEffortPm())
                .sum();
        double cost = priced.stream()
                .mapToDouble(row -> row.ownershipCost() * rates.getOrDefault(row.currency(), 0.0))
                .sum();
        costPerPm = effortPm > 0 && cost > 0 ? cost / effortPm : 1;
    }

    private static String currency(LevellingRequest request, Settings settings, Set<String> spentIn) {
        if (request.budgetCurrency() != null) {
            return Settings.code(request.budgetCurrency());
        }
        if (settings.reportingCurrency() != null) {
            return settings.reportingCurrency();
        }
        if (spentIn.size() > 1) {
            throw new InvalidInputException(
                    "budgetByFiscalYear",
                    "the projects spend " + String.join(" and ", spentIn) + ", which cannot be added: give the "
                            + "settings a reporting currency and rates, or select the projects of one currency");
        }
        return String.join("", spentIn);
    }

    private double rate(String from, Rates exchange) {
        if (from.equals(currency)) {
            return 1;
        }
        Double worth = exchange.of(from);
        Double unit = exchange.of(currency);
        if (worth == null || unit == null) {
            throw new InvalidInputException(
                    "budgetCurrency",
                    "the settings have no rate from " + from + " to " + Words.quoted(currency)
                            + ": add one, or select the projects of one currency");
        }
        return worth / unit;
    }

    boolean applies() {
        return years > 0;
    }

    Set<Integer> yearsGone() {
        return amounts.headMap(thisYear).keySet();
    }

    /** What is spent in each year, in person-months. This year's includes its months that have passed. */
    double[] taken(Needs needs) {
        double[] taken = new double[years];
        for (String spentIn : applies() ? needs.currencies() : Set.<String>of()) {
            double[] cost = needs.cost(spentIn, firstMonth);
            double rate = rates.getOrDefault(spentIn, 0.0) / costPerPm;
            for (int month = 0; month < Math.min(cost.length, years * MONTHS_A_YEAR); month++) {
                taken[month / MONTHS_A_YEAR] += cost[month] * rate;
            }
        }
        return taken;
    }

    double[] leftBy(Needs needs) {
        double[] taken = taken(needs);
        return IntStream.range(0, years)
                .mapToDouble(year -> amountIn(year) / costPerPm - taken[year])
                .toArray();
    }

    List<Overspend> overspends(Needs needs) {
        double[] taken = taken(needs);
        return IntStream.range(0, years)
                .filter(year -> Demand.exceeds(taken[year], amountIn(year) / costPerPm))
                .mapToObj(year -> new Overspend(thisYear + year, taken[year] * costPerPm, amountIn(year), currency))
                .toList();
    }

    double costIn(List<Overspend> overspends, Needs needs) {
        double[] taken = taken(needs);
        return overspends.stream()
                .mapToDouble(year -> taken[year.fiscalYear() - thisYear] * costPerPm)
                .sum();
    }

    double asEffortPm(double cost) {
        return cost / costPerPm;
    }

    private double amountIn(int year) {
        return amounts.getOrDefault(thisYear + year, Double.POSITIVE_INFINITY);
    }
}
