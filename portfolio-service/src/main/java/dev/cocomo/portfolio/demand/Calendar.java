package dev.cocomo.portfolio.demand;

import dev.cocomo.portfolio.demand.Demand.DemandMonth;
import dev.cocomo.portfolio.demand.Demand.FiscalYear;
import dev.cocomo.portfolio.demand.Demand.Unscheduled;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.settings.Rates;
import dev.cocomo.portfolio.settings.Settings;
import java.time.YearMonth;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A workload as it stood at one moment, from which months and fiscal years are laid out. */
public final class Calendar {
    private final NavigableMap<Integer, Double> development;
    private final NavigableMap<Integer, Double> maintenance;
    private final Map<String, Costs> costs = new TreeMap<>();
    private final Unscheduled undated;
    private final Unscheduled cancelled;

    private record Costs(Map<Integer, Double> development, Map<Integer, Double> maintenance) {}

    public Calendar(Workload workload) {
        development = workload.developmentEffort.amounts();
        maintenance = workload.maintenanceEffort.amounts();
        workload.byCurrency.forEach((currency, curves) ->
                costs.put(currency, new Costs(curves.development.amounts(), curves.maintenance.amounts())));
        undated = workload.undated.value();
        cancelled = workload.cancelled.value();
    }

    public Demand demand(Settings settings, Filter filter, Window window) {
        Rates rates = settings.exchange();
        NavigableMap<YearMonth, Double> capacity = window.capacity(settings, filter);
        IntSummaryStatistics span = Stream.concat(development.keySet().stream(), maintenance.keySet().stream())
                .mapToInt(index -> index)
                .summaryStatistics();
        List<DemandMonth> months = IntStream.rangeClosed(span.getMin(), span.getMax())
                .filter(index -> window.shows(monthAt(index)))
                .mapToObj(index -> month(index, capacity, rates))
                .toList();
        int monthsToYearEnd = (13 - settings.fiscalYearStartMonth()) % Workload.MONTHS_A_YEAR;
        Map<Integer, List<DemandMonth>> byYear = months.stream()
                .collect(Collectors.groupingBy(
                        month -> month.month().plusMonths(monthsToYearEnd).getYear(),
                        TreeMap::new,
                        Collectors.toList()));
        return new Demand(
                months,
                byYear.entrySet().stream()
                        .map(year -> fiscalYear(year.getKey(), year.getValue(), rates))
                        .toList(),
                months.stream()
                        .filter(DemandMonth::isOverCapacity)
                        .map(DemandMonth::month)
                        .toList(),
                undated,
                cancelled,
                rates.conversionOf(sum(months, DemandMonth::costByCurrency)));
    }

    private DemandMonth month(int index, NavigableMap<YearMonth, Double> capacity, Rates rates) {
        Map<String, Double> all = new TreeMap<>();
        Map<String, Double> upkeep = new TreeMap<>();
        costs.forEach((currency, amounts) -> {
            double maintaining = amounts.maintenance().getOrDefault(index, 0.0);
            upkeep.put(currency, maintaining);
            all.put(currency, amounts.development().getOrDefault(index, 0.0) + maintaining);
        });
        double developers = development.getOrDefault(index, 0.0);
        double maintainers = maintenance.getOrDefault(index, 0.0);
        YearMonth month = monthAt(index);
        Map.Entry<YearMonth, Double> available = capacity.floorEntry(month);
        return new DemandMonth(
                month,
                developers + maintainers,
                developers,
                maintainers,
                available == null ? null : available.getValue(),
                all,
                upkeep,
                rates.total(all));
    }

    private static FiscalYear fiscalYear(int year, List<DemandMonth> months, Rates rates) {
        Map<String, Double> all = sum(months, DemandMonth::costByCurrency);
        Map<String, Double> upkeep = sum(months, DemandMonth::maintenanceCostByCurrency);
        return new FiscalYear(
                year,
                months.get(0).month(),
                months.get(months.size() - 1).month(),
                months.stream().mapToDouble(DemandMonth::staff).sum(),
                months.stream().mapToDouble(DemandMonth::maintenanceStaff).sum(),
                months.stream().mapToDouble(DemandMonth::staff).max().orElseThrow(),
                all,
                upkeep,
                rates.total(all),
                rates.total(upkeep));
    }

    private static Map<String, Double> sum(List<DemandMonth> months, Function<DemandMonth, Map<String, Double>> part) {
        Map<String, Double> sums = new TreeMap<>();
        months.forEach(month -> part.apply(month).forEach((currency, cost) -> sums.merge(currency, cost, Double::sum)));
        return sums;
    }

    private static YearMonth monthAt(int index) {
        return YearMonth.of(0, 1).plusMonths(index);
    }
}
