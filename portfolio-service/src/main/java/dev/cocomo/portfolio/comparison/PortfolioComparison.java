package dev.cocomo.portfolio.comparison;

import dev.cocomo.kit.store.Page;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.settings.Rates;
import dev.cocomo.portfolio.totals.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Two states of the portfolio. A project that enters or leaves the filter counts as added or removed.
 *
 * @param convertedCost both sides at the rates of the second, so that a change of rates plays no part
 * @param projects those that differ, the largest change of effort first
 * @param next absent on the last page of them; otherwise pass it as {@code after}
 */
public record PortfolioComparison(
        int addedCount,
        int removedCount,
        int changedCount,
        int unchangedCount,
        Bridge effortPm,
        Map<String, Bridge> costByCurrency,
        Rates.@Nullable Conversion conversion,
        @Nullable Bridge convertedCost,
        Summary from,
        Summary to,
        List<ProjectChange> projects,
        @Nullable String next) {

    /** One at a time, since it takes memory for every project. */
    public static synchronized PortfolioComparison of(Portfolio from, Portfolio to) {
        Portfolio.Moment before = from.moment();
        Portfolio.Moment after = to.moment();
        List<ProjectChange> changes = pair(before.rows(), after.rows());
        Bridge.Sum effort = new Bridge.Sum();
        Map<String, Bridge.Sum> costs = new HashMap<>();
        Map<ProjectChange.Kind, Integer> counts = new EnumMap<>(ProjectChange.Kind.class);
        for (ProjectChange change : changes) {
            counts.merge(change.kind(), 1, Integer::sum);
            effort.add(change.effortPm(), 1);
            change.costByCurrency()
                    .forEach((currency, cost) -> costs.computeIfAbsent(currency, same -> new Bridge.Sum())
                            .add(cost, 1));
        }
        Rates rates = to.settings().exchange();
        Map<String, Bridge> byCurrency = new TreeMap<>();
        Map<String, Double> involved = new HashMap<>();
        Bridge.Sum converted = new Bridge.Sum();
        costs.forEach((currency, sum) -> {
            Bridge cost = sum.value();
            byCurrency.put(currency, cost);
            involved.put(currency, cost.before() + cost.after());
            converted.add(cost, Objects.requireNonNullElse(rates.of(currency), 0.0));
        });
        return new PortfolioComparison(
                counts.getOrDefault(ProjectChange.Kind.ADDED, 0),
                counts.getOrDefault(ProjectChange.Kind.REMOVED, 0),
                counts.getOrDefault(ProjectChange.Kind.CHANGED, 0),
                counts.getOrDefault(ProjectChange.Kind.UNCHANGED, 0),
                effort.value(),
                byCurrency,
                rates.conversionOf(involved),
                rates.total(involved) == null ? null : converted.value(),
                before.summary(),
                after.summary(),
                changes.stream()
                        .filter(change -> change.kind() != ProjectChange.Kind.UNCHANGED)
                        .sorted(Comparator.<ProjectChange>comparingDouble(
                                        change -> -Math.abs(change.effortPm().difference()))
                                .thenComparing(ProjectChange::id))
                        .toList(),
                null);
    }

    /** The same totals, with one page of the projects. */
    public PortfolioComparison page(@Nullable String after, int limit) {
        int first = after == null
                ? 0
                : projects.stream().map(ProjectChange::id).toList().indexOf(after) + 1;
        if (after != null && first == 0) {
            throw new InvalidInputException("after", "must be the id of a project that differs");
        }
        Page<ProjectChange> page = Page.of(projects.stream().skip(first), limit, ProjectChange::id);
        return new PortfolioComparison(
                addedCount,
                removedCount,
                changedCount,
                unchangedCount,
                effortPm,
                costByCurrency,
                conversion,
                convertedCost,
                from,
                to,
                page.items(),
                page.next());
    }

    private static List<ProjectChange> pair(List<Row> before, List<Row> after) {
        Map<String, Row> unmatched =
                before.stream().collect(Collectors.toMap(Row::id, row -> row, (a, b) -> a, HashMap::new));
        List<ProjectChange> changes = new ArrayList<>();
        for (Row row : after) {
            Row earlier = unmatched.remove(row.id());
            changes.add(earlier == null ? ProjectChange.added(row) : ProjectChange.between(earlier, row));
        }
        unmatched.values().forEach(row -> changes.add(ProjectChange.removed(row)));
        return changes;
    }
}
