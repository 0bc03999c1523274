package dev.cocomo.portfolio.page;

import dev.cocomo.kit.page.CategoryChart;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.portfolio.demand.Demand.DemandMonth;
import dev.cocomo.portfolio.demand.Demand.FiscalYear;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.scenario.Scenario.Outlook;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures and charts of some scenarios, beside those of the portfolio as it is planned. */
public record ScenarioFigures(Heading heading, Outlook planned, List<Column> columns) {
    private static final String AS_PLANNED = "As planned";

    public record Column(String name, Outlook outlook) {}

    /** One measure as planned, and in each scenario. */
    public record Effect(String label, double planned, List<Figure> scenarios) {}

    public record Figure(double value, double difference) {}

    /** Only measures that applying a scenario bears out: it keeps a dropped project, but takes it out of past months. */
    public List<Effect> effects() {
        List<Effect> effects = new ArrayList<>();
        effects.add(effect("Effort outlook (PM)", outlook -> outlook.summary().forecastEffortPm()));
        effects.add(effect(
                "Still to come (PM)",
                outlook -> outlook.summary().requireOutlook().toComeEffortPm()));
        for (Costs costs : Costs.headline(planned.summary())) {
            String unit = " (" + costs.currency() + ")";
            effects.add(effect(
                    "Cost outlook" + unit,
                    outlook -> costs.counterpartIn(outlook.summary())
                            .map(Costs::forecast)
                            .orElse(0.0)));
            effects.add(effect(
                    "Spending after this month, with maintenance" + unit,
                    outlook -> outlook.demand().months().stream()
                            .filter(month -> month.month().isAfter(thisMonth()))
                            .mapToDouble(month -> figure(month, some -> spentIn(some, costs)))
                            .sum()));
        }
        effects.add(effect(
                "Peak staff (people)",
                outlook -> heading.monthsAhead(outlook.demand())
                        .mapToDouble(DemandMonth::staff)
                        .max()
                        .orElse(0)));
        effects.add(effect(
                "Months over capacity",
                outlook -> heading.overCapacity(outlook.demand()).size()));
        return effects;
    }

    /** The time axis, with no month missing. */
    List<YearMonth> months() {
        NavigableSet<YearMonth> ends =
                new TreeSet<>(List.of(thisMonth(), thisMonth().plusMonths(Window.MONTHS_AHEAD - 1)));
        outlooks()
                .flatMap(outlook -> outlook.demand().months().stream())
                .map(DemandMonth::month)
                .filter(heading::shows)
                .forEach(ends::add);
        return Stream.iterate(ends.first(), month -> !month.isAfter(ends.last()), month -> month.plusMonths(1))
                .toList();
    }

    public Chart staff() {
        CategoryChart<YearMonth> chart = new CategoryChart<>(
                        "Staff demand", "people", months(), "Month", Formats::month)
                .line(AS_PLANNED, staffIn(planned));
        for (Column column : columns) {
            if (columns.size() == 1) {
                chart.area(column.name(), staffIn(column.outlook()));
            } else {
                chart.line(column.name(), staffIn(column.outlook()));
            }
        }
        Map<YearMonth, Double> capacity = outlooks()
                .flatMap(outlook -> outlook.demand().months().stream())
                .filter(month -> month.capacityStaff() != null)
                .collect(Collectors.toMap(
                        DemandMonth::month,
                        month -> Objects.requireNonNull(month.capacityStaff()),
                        (one, same) -> one));
        return capacity.isEmpty() ? chart : chart.dashed("Capacity", capacity::get);
    }

    /** In each currency; none if no project has a date. */
    public List<Chart> spending() {
        List<Integer> years = outlooks()
                .flatMap(outlook -> outlook.demand().fiscalYears().stream())
                .filter(heading::shows)
                .map(FiscalYear::fiscalYear)
                .distinct()
                .sorted()
                .toList();
        return years.isEmpty()
                ? List.of()
                : Costs.headline(planned.summary()).stream()
                        .map(costs -> spending(costs, years))
                        .toList();
    }

    private Chart spending(Costs costs, List<Integer> years) {
        CategoryChart<Integer> chart = new CategoryChart<>(
                        "Spending by fiscal year in " + costs.currency(),
                        costs.currency(),
                        years,
                        "Year",
                        String::valueOf)
                .bars(AS_PLANNED, spentIn(planned, costs));
        columns.forEach(column -> chart.bars(column.name(), spentIn(column.outlook(), costs)));
        return chart;
    }

    private Stream<Outlook> outlooks() {
        return Stream.concat(Stream.of(planned), columns.stream().map(Column::outlook));
    }

    private YearMonth thisMonth() {
        return YearMonth.from(planned.summary().requireOutlook().asOf());
    }

    private Effect effect(String label, ToDoubleFunction<Outlook> measure) {
        double before = measure.applyAsDouble(planned);
        return new Effect(
                label,
                before,
                columns.stream()
                        .map(column -> measure.applyAsDouble(column.outlook()))
                        .map(value -> new Figure(value, value - before))
                        .toList());
    }

    private static Function<YearMonth, @Nullable Number> staffIn(Outlook outlook) {
        Map<YearMonth, DemandMonth> months = index(outlook.demand().months(), DemandMonth::month);
        return month -> figure(months.get(month), DemandMonth::staff);
    }

    private static Function<Integer, @Nullable Number> spentIn(Outlook outlook, Costs costs) {
        Map<Integer, FiscalYear> years = index(outlook.demand().fiscalYears(), FiscalYear::fiscalYear);
        return year -> figure(years.get(year), costs::spentIn);
    }

    private static @Nullable Double spentIn(DemandMonth month, Costs costs) {
        return costs.converted()
                ? month.convertedCost()
                : month.costByCurrency().get(costs.currency());
    }

    private static <T> double figure(@Nullable T period, Function<T, @Nullable Double> figure) {
        return Optional.ofNullable(period).map(figure).orElse(0.0);
    }

    private static <K, V> Map<K, V> index(List<V> values, Function<V, K> key) {
        return values.stream().collect(Collectors.toMap(key, value -> value));
    }
}
