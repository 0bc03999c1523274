package dev.cocomo.portfolio.page;

import dev.cocomo.kit.page.CategoryChart;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.project.Status;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.api.Supposing;
import dev.cocomo.portfolio.demand.Demand.DemandMonth;
import dev.cocomo.portfolio.demand.Demand.FiscalYear;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.listing.Listing;
import dev.cocomo.portfolio.listing.ProjectRow;
import dev.cocomo.portfolio.scenario.Scenario;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario beside the plan. It is all in the address, as {@code drop=id} and {@code delay=id:months}. */
public record ScenarioBoard(
        Heading heading,
        Scenario scenario,
        Scenario.ScenarioResult result,
        List<ProjectRow> changed,
        Listing.ProjectRows offered) {
    private static final int OFFERED = 15;

    /** One figure without the scenario and with it. */
    public record Effect(String label, double planned, double scenario) {
        public double difference() {
            return scenario - planned;
        }
    }

    /** Projects that the filter leaves out, or that have since gone or can no longer move, are passed over. */
    static ScenarioBoard of(Heading heading, Portfolio portfolio, Listing listing) {
        Scenario asked =
                Supposing.scenario(heading.at().all("drop"), heading.at().all("delay"));
        Map<String, ProjectRow> changed = new TreeMap<>();
        Set<String> drop = new HashSet<>();
        Map<String, Integer> delays = new HashMap<>();
        Address at = heading.at().without("drop").without("delay");
        for (String id : heading.at().all("drop")) {
            if (selected(portfolio, id).isPresent()) {
                drop.add(id);
                at = at.plus("drop", id);
            }
        }
        for (Map.Entry<String, Integer> delay : new TreeMap<>(asked.delayMonths()).entrySet()) {
            if (selected(portfolio, delay.getKey())
                    .filter(row -> Scenario.obstacleToDelay(row, delay.getValue(), portfolio.today())
                            .isEmpty())
                    .isPresent()) {
                delays.put(delay.getKey(), delay.getValue());
                at = at.plus("delay", delay.getKey() + ":" + delay.getValue());
            }
        }
        Stream.concat(drop.stream(), delays.keySet().stream())
                .forEach(id -> selected(portfolio, id)
                        .ifPresent(row -> changed.put(id, ProjectRow.of(row, portfolio.today()))));
        Scenario scenario = new Scenario(drop, delays);
        return new ScenarioBoard(
                heading.withAddress(at),
                scenario,
                scenario.tryOn(portfolio, at.window()),
                List.copyOf(changed.values()),
                listing.page(null, OFFERED));
    }

    public boolean canDelay(ProjectRow row) {
        return row.startDate() != null && row.status() != Status.FINISHED && row.status() != Status.CANCELLED;
    }

    public List<YearMonth> overCapacity() {
        return heading.overCapacity(result.scenario().demand());
    }

    public String changeTo(String id) {
        if (scenario.drop().contains(id)) {
            return "Dropped";
        }
        int months = scenario.delayMonths().getOrDefault(id, 0);
        if (months > 0
                && changed.stream()
                        .anyMatch(row -> row.id().equals(id) && row.outlook().begun())) {
            return "Paused for " + Formats.count(months, "month");
        }
        return months == 0 ? "" : Formats.count(Math.abs(months), "month") + (months > 0 ? " later" : " earlier");
    }

    public Address dropping(String id) {
        return undoing(id).plus("drop", id);
    }

    public Address delaying(String id, Integer months) {
        return undoing(id).plus("delay", id + ":" + (scenario.delayMonths().getOrDefault(id, 0) + months));
    }

    public Address undoing(String id) {
        return heading.at()
                .minus("drop", id)
                .minus("delay", id + ":" + scenario.delayMonths().get(id));
    }

    public List<Effect> effects() {
        List<Effect> effects = new ArrayList<>();
        effects.add(effect("Projects", outlook -> outlook.summary().projectCount()));
        effects.add(effect("Effort outlook (PM)", outlook -> outlook.summary().forecastEffortPm()));
        for (Costs costs : Costs.headline(result.baseline().summary())) {
            String unit = " (" + costs.currency() + ")";
            effects.add(effect(
                    "Cost outlook" + unit,
                    outlook -> costs.counterpartIn(outlook.summary())
                            .map(Costs::forecast)
                            .orElse(0.0)));
            effects.add(effect(
                    "Dated spending, with maintenance" + unit,
                    outlook -> outlook.demand().fiscalYears().stream()
                            .mapToDouble(year -> figure(year, costs::spentIn))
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

    /** The staff chart, then spending in each currency; none if no project has a date. */
    public List<Chart> charts() {
        Map<YearMonth, DemandMonth> planned = index(result.baseline().demand().months(), DemandMonth::month);
        Map<YearMonth, DemandMonth> tried = index(result.scenario().demand().months(), DemandMonth::month);
        Map<YearMonth, DemandMonth> both = new TreeMap<>(planned);
        both.putAll(tried);
        both.keySet().removeIf(month -> !heading.shows(month));
        if (both.isEmpty()) {
            return List.of();
        }
        CategoryChart<YearMonth> staff = new CategoryChart<>(
                        "Staff demand", "people", List.copyOf(both.keySet()), "Month", Formats::month)
                .line("As planned", month -> figure(planned.get(month), DemandMonth::staff))
                .area("Scenario", month -> figure(tried.get(month), DemandMonth::staff));
        if (both.values().stream().anyMatch(month -> month.capacityStaff() != null)) {
            staff.dashed(
                    "Capacity", month -> Objects.requireNonNull(both.get(month)).capacityStaff());
        }
        return Stream.concat(
                        Stream.of(staff),
                        Costs.headline(result.baseline().summary()).stream().map(this::spending))
                .toList();
    }

    private Chart spending(Costs costs) {
        Map<Integer, FiscalYear> planned = index(result.baseline().demand().fiscalYears(), FiscalYear::fiscalYear);
        Map<Integer, FiscalYear> tried = index(result.scenario().demand().fiscalYears(), FiscalYear::fiscalYear);
        List<Integer> years = Stream.concat(planned.values().stream(), tried.values().stream())
                .filter(heading::shows)
                .map(FiscalYear::fiscalYear)
                .distinct()
                .sorted()
                .toList();
        return new CategoryChart<>(
                        "Spending by fiscal year in " + costs.currency(),
                        costs.currency(),
                        years,
                        "Year",
                        String::valueOf)
                .bars("As planned", year -> figure(planned.get(year), costs::spentIn))
                .bars("Scenario", year -> figure(tried.get(year), costs::spentIn));
    }

    private Effect effect(String label, ToDoubleFunction<Scenario.Outlook> figure) {
        return new Effect(label, figure.applyAsDouble(result.baseline()), figure.applyAsDouble(result.scenario()));
    }

    private static <T> double figure(@Nullable T period, Function<T, @Nullable Double> figure) {
        return Optional.ofNullable(period).map(figure).orElse(0.0);
    }

    private static <K, V> Map<K, V> index(List<V> values, Function<V, K> key) {
        return values.stream().collect(Collectors.toMap(key, value -> value));
    }

    private static Optional<Row> selected(Portfolio portfolio, String id) {
        return portfolio.ledger().row(id).filter(portfolio.filter()::selects);
    }
}
