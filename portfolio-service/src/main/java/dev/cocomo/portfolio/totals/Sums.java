package dev.cocomo.portfolio.totals;

import dev.cocomo.model.outlook.OutlookBasis;
import dev.cocomo.model.outlook.ProjectFacts;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress.Health;
import dev.cocomo.portfolio.ledger.Aggregate;
import dev.cocomo.portfolio.ledger.ExactSum;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.settings.Rates;
import dev.cocomo.portfolio.settings.Settings;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The running totals of some rows. */
public final class Sums implements Aggregate {
    /** Totals as of a day, which divides what is spent from what is still to come. */
    public record On(LocalDate today) implements Aggregate.Recipe<Sums> {
        @Override
        public Sums create() {
            return new Sums(today);
        }
    }

    private final LocalDate today;

    private final ExactSum sloc = new ExactSum();
    private final ExactSum effort = new ExactSum();
    private final ExactSum risk = new ExactSum();
    private final ExactSum maintenanceEffort = new ExactSum();
    private final ExactSum forecastEffort = new ExactSum();
    private final ExactSum effortToCome = new ExactSum();
    private final Spread effortSpread = new Spread();
    private final Map<String, Money> money = new TreeMap<>();
    private final Map<Status, Integer> byStatus = new EnumMap<>(Status.class);
    private final Map<Health, Integer> byHealth = new EnumMap<>(Health.class);
    private final int[] byBasis = new int[OutlookBasis.values().length];
    private int projects;
    private int maintained;
    private int undated;
    private int unpriced;

    private static final class Money {
        final ExactSum development = new ExactSum();
        final ExactSum maintenance = new ExactSum();
        final ExactSum ownership = new ExactSum();
        final ExactSum forecast = new ExactSum();
        final ExactSum toCome = new ExactSum();
        final Spread spread = new Spread();
        int projects;
    }

    Sums(LocalDate today) {
        this.today = today;
    }

    @Override
    public void count(Row row, int sign) {
        Money costs = money.computeIfAbsent(row.currency(), currency -> new Money());
        // A project that a scenario drops leaves the sums of estimates, but what it has spent stays spent.
        if (!row.isDropped()) {
            countProject(row, sign);
            countEstimate(row, costs, sign);
        }
        countOutlook(row, costs, sign);
        costs.projects += sign;
        if (costs.projects == 0) {
            money.remove(row.currency());
        }
    }

    private void countEstimate(Row row, Money costs, int sign) {
        double maintenanceCost = row.maintenanceCost();
        sloc.add(sign * row.figures().sloc());
        effort.add(sign * row.effortPm());
        risk.add(sign * row.figures().totalRisk());
        maintenanceEffort.add(sign * row.maintenanceEffortPm());
        costs.development.add(sign * row.cost());
        costs.maintenance.add(sign * maintenanceCost);
        costs.ownership.add(sign * (row.cost() + maintenanceCost));
    }

    private void countOutlook(Row row, Money costs, int sign) {
        ProjectFacts facts = row.facts();
        double share = facts.shareSpent(today);
        double effortPm = facts.effortPm();
        double cost = facts.cost();
        effortSpread.countSettled(effortPm * share, sign);
        costs.spread.countSettled(cost * share, sign);
        forecastEffort.add(sign * (row.isDropped() ? effortPm * share : effortPm));
        costs.forecast.add(sign * (row.isDropped() ? cost * share : cost));
        byBasis[facts.basis(today).ordinal()] += row.isDropped() ? 0 : sign;
        if (share < 1 && !row.isDropped()) {
            double effortLeft = effortPm - effortPm * share;
            double costLeft = cost - cost * share;
            double mean = row.uncertainty().mean();
            double variation = row.uncertainty().variation();
            effortToCome.add(sign * effortLeft);
            costs.toCome.add(sign * costLeft);
            effortSpread.count(effortLeft * mean, variation, sign);
            costs.spread.count(costLeft * mean, variation, sign);
        }
    }

    private void countProject(Row row, int sign) {
        projects += sign;
        maintained += row.maintenance().isEmpty() ? 0 : sign;
        undated += row.startDate() == null ? sign : 0;
        unpriced += row.cost() == 0 && (row.effortPm() > 0 || row.forecastEffortPm() > 0) ? sign : 0;
        byStatus.merge(row.labels().status(), sign, Sums::sumUnlessZero);
        Health health = row.health();
        if (health != null) {
            byHealth.merge(health, sign, Sums::sumUnlessZero);
        }
    }

    private static @Nullable Integer sumUnlessZero(int a, int b) {
        return a + b == 0 ? null : a + b;
    }

    public int projectCount() {
        return projects;
    }

    public Summary summary(Settings settings) {
        double correlation = settings.correlation();
        Map<String, Double> ownership = byCurrency(costs -> costs.ownership.value());
        Rates.Conversion conversion =
                settings.exchange().conversionOf(byCurrency(costs -> costs.ownership.value() + costs.forecast.value()));
        boolean converts = conversion != null && conversion.missingRates().isEmpty();
        return new Summary(
                projects,
                sloc.value(),
                effort.value(),
                byCurrency(costs -> costs.development.value()),
                risk.value(),
                maintenanceEffort.value(),
                byCurrency(costs -> costs.maintenance.value()),
                ownership,
                forecastEffort.value(),
                byCurrency(costs -> costs.forecast.value()),
                maintained,
                undated,
                unpriced,
                new EnumMap<>(byStatus),
                new EnumMap<>(byHealth),
                new Summary.Range(
                        correlation,
                        effortSpread.moments().percentiles(correlation),
                        byCurrency(costs -> costs.spread.moments().percentiles(correlation))),
                conversion,
                converts ? converted(settings) : null,
                outlook(converts ? settings.exchange() : null));
    }

    private Summary.OutlookTotals outlook(@Nullable Rates rates) {
        Map<OutlookBasis, Integer> counts = new EnumMap<>(OutlookBasis.class);
        for (OutlookBasis basis : OutlookBasis.values()) {
            if (byBasis[basis.ordinal()] != 0) {
                counts.put(basis, byBasis[basis.ordinal()]);
            }
        }
        return new Summary.OutlookTotals(
                today,
                effortSpread.settled().value(),
                effortToCome.value(),
                byCurrency(costs -> costs.spread.settled().value()),
                byCurrency(costs -> costs.toCome.value()),
                rates == null ? null : total(rates, costs -> costs.spread.settled()),
                rates == null ? null : total(rates, costs -> costs.toCome),
                counts);
    }

    private Summary.Converted converted(Settings settings) {
        Rates rates = settings.exchange();
        Spread.Moments moments = Spread.Moments.NONE;
        for (Map.Entry<String, Money> costs : money.entrySet()) {
            moments = moments.plus(
                    costs.getValue().spread.moments(), Objects.requireNonNullElse(rates.of(costs.getKey()), 0.0));
        }
        return new Summary.Converted(
                total(rates, costs -> costs.development),
                total(rates, costs -> costs.maintenance),
                total(rates, costs -> costs.ownership),
                total(rates, costs -> costs.forecast),
                moments.percentiles(settings.correlation()));
    }

    /** A currency has no rate here only if it has no costs. */
    private double total(Rates rates, Function<Money, ExactSum> part) {
        Map<String, Double> amounts = byCurrency(costs -> part.apply(costs).value());
        amounts.keySet().removeIf(currency -> rates.of(currency) == null);
        return Objects.requireNonNull(rates.total(amounts));
    }

    private <T> Map<String, T> byCurrency(Function<Money, T> figure) {
        Map<String, T> figures = new TreeMap<>();
        money.forEach((currency, costs) -> figures.put(currency, figure.apply(costs)));
        return figures;
    }
}
