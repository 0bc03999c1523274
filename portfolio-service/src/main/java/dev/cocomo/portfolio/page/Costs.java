package dev.cocomo.portfolio.page;

import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.settings.Rates;
import dev.cocomo.portfolio.totals.Percentiles;
import dev.cocomo.portfolio.totals.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A summary's costs in one currency: that of some projects, or the one that all are converted into. */
public record Costs(
        String currency,
        boolean converted,
        double development,
        double maintenance,
        double ownership,
        double forecast,
        double toCome,
        Percentiles range) {

    public double spent() {
        return Math.max(0, forecast - toCome);
    }

    /** Each currency, then all of them converted unless that would say the same again. */
    public static List<Costs> lines(Summary summary) {
        List<Costs> lines = new ArrayList<>(apart(summary));
        headline(summary).stream()
                .filter(total -> total.converted()
                        && lines.stream().anyMatch(line -> !line.currency().equals(total.currency())))
                .findFirst()
                .ifPresent(lines::add);
        return lines;
    }

    /** One converted total where the rates allow it, and otherwise each currency apart. */
    public static List<Costs> headline(Summary summary) {
        Rates.Conversion conversion = summary.conversion();
        Summary.Converted all = summary.converted();
        return conversion == null || all == null
                ? apart(summary)
                : List.of(new Costs(
                        conversion.currency(),
                        true,
                        all.cost(),
                        all.maintenanceCost(),
                        all.ownershipCost(),
                        all.forecastCost(),
                        split(summary)
                                .map(Summary.OutlookTotals::convertedToComeCost)
                                .orElse(0.0),
                        all.costRange()));
    }

    /** A part's costs, converted only if the whole's are, so that the parts add up to it. */
    static List<Costs> ofPart(Summary part, Summary whole) {
        return whole.converted() == null ? apart(part) : headline(part);
    }

    /** Currencies in which nothing is spent are left out. */
    static List<Costs> apart(Summary summary) {
        return summary.range().costByCurrency().entrySet().stream()
                .map(range -> new Costs(
                        range.getKey(),
                        false,
                        summary.costByCurrency().getOrDefault(range.getKey(), 0.0),
                        summary.maintenanceCostByCurrency().getOrDefault(range.getKey(), 0.0),
                        summary.ownershipCostByCurrency().getOrDefault(range.getKey(), 0.0),
                        summary.forecastCostByCurrency().getOrDefault(range.getKey(), 0.0),
                        split(summary)
                                .map(split -> split.toComeCostByCurrency().get(range.getKey()))
                                .orElse(0.0),
                        range.getValue()))
                .filter(costs -> costs.ownership() != 0 || costs.forecast() != 0)
                .toList();
    }

    private static Optional<Summary.OutlookTotals> split(Summary summary) {
        return Optional.ofNullable(summary.outlook());
    }

    /** Another summary's costs of the same kind as these, if it has them. */
    Optional<Costs> counterpartIn(Summary other) {
        List<Costs> candidates = converted ? headline(other) : apart(other);
        // A single currency is a total too.
        return candidates.stream()
                .filter(costs -> costs.currency.equals(currency) && (!converted || candidates.size() == 1))
                .findFirst();
    }

    /** A fiscal year's whole spending, of the same kind as these. */
    @Nullable
    Double spentIn(Demand.FiscalYear year) {
        return converted ? year.convertedCost() : year.costByCurrency().get(currency);
    }

    @Nullable
    Double maintenanceIn(Demand.FiscalYear year) {
        return converted
                ? year.convertedMaintenanceCost()
                : year.maintenanceCostByCurrency().get(currency);
    }
}
