package dev.cocomo.portfolio.comparison;

import com.google.common.collect.Maps;
import dev.cocomo.kit.listing.Order;
import dev.cocomo.kit.listing.Position;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.settings.Rates;
import dev.cocomo.portfolio.totals.Summary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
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

    private static final Order LARGEST_FIRST = new Order("effortPm", true);

    /** With every project that differs. */
    public static PortfolioComparison of(Portfolio from, Portfolio to) {
        return compare(from, to, null, Integer.MAX_VALUE);
    }

    /** The same totals, with one page of the projects. */
    public static PortfolioComparison of(Portfolio from, Portfolio to, @Nullable String after, int limit) {
        Page.checkLimit(limit);
        return compare(from, to, after, limit);
    }

    /** One at a time, since it takes memory for every project. */
    private static synchronized PortfolioComparison compare(
            Portfolio from, Portfolio to, @Nullable String afterId, int limit) {
        CompletableFuture<Portfolio.Moment> earlier = CompletableFuture.supplyAsync(from::moment);
        Portfolio.Moment after = to.moment();
        Portfolio.Moment before = earlier.join();
        Totals totals = new Totals();
        List<ProjectChange> first = LARGEST_FIRST.first(
                pair(before.rows(), after.rows()).peek(totals::add).filter(PortfolioComparison::differs),
                PortfolioComparison::positionOf,
                afterId == null ? null : positionOf(afterId, before.rows(), after.rows()),
                Math.min(limit, before.rows().size() + after.rows().size()) + 1);
        Rates rates = to.settings().exchange();
        Map<String, Bridge> byCurrency = new TreeMap<>();
        Map<String, Double> involved = new HashMap<>();
        Bridge.Sum converted = new Bridge.Sum();
        totals.costs.forEach((currency, sum) -> {
            Bridge cost = sum.value();
            byCurrency.put(currency, cost);
            involved.put(currency, cost.before() + cost.after());
            converted.add(cost, Objects.requireNonNullElse(rates.of(currency), 0.0));
        });
        return new PortfolioComparison(
                totals.counts[ProjectChange.Kind.ADDED.ordinal()],
                totals.counts[ProjectChange.Kind.REMOVED.ordinal()],
                totals.counts[ProjectChange.Kind.CHANGED.ordinal()],
                totals.counts[ProjectChange.Kind.UNCHANGED.ordinal()],
                totals.effort.value(),
                byCurrency,
                rates.conversionOf(involved),
                rates.total(involved) == null ? null : converted.value(),
                before.summary(),
                after.summary(),
                first.stream().limit(limit).toList(),
                first.size() > limit ? first.get(limit - 1).id() : null);
    }

    private static final class Totals {
        final Bridge.Sum effort = new Bridge.Sum();
        final Map<String, Bridge.Sum> costs = new HashMap<>();
        final int[] counts = new int[ProjectChange.Kind.values().length];

        void add(ProjectChange change) {
            counts[change.kind().ordinal()]++;
            effort.add(change.effortPm(), 1);
            change.costByCurrency()
                    .forEach((currency, cost) -> costs.computeIfAbsent(currency, same -> new Bridge.Sum())
                            .add(cost, 1));
        }
    }

    private static boolean differs(ProjectChange change) {
        return change.kind() != ProjectChange.Kind.UNCHANGED;
    }

    private static Position positionOf(ProjectChange change) {
        return new Position("", "", Math.abs(change.effortPm().difference()), change.id());
    }

    private static Position positionOf(String id, List<Row> before, List<Row> after) {
        return pair(only(id, before), only(id, after))
                .filter(PortfolioComparison::differs)
                .map(PortfolioComparison::positionOf)
                .findAny()
                .orElseThrow(() -> new InvalidInputException("after", "must be the id of a project that differs"));
    }

    private static List<Row> only(String id, List<Row> rows) {
        return rows.stream().filter(row -> row.id().equals(id)).toList();
    }

    /** Lazy, so that only the changes on a page are ever held together. */
    private static Stream<ProjectChange> pair(List<Row> before, List<Row> after) {
        Map<String, Row> unmatched = Maps.newHashMapWithExpectedSize(before.size());
        before.forEach(row -> unmatched.put(row.id(), row));
        Stream<ProjectChange> present = after.stream().map(row -> {
            Row earlier = unmatched.remove(row.id());
            return earlier == null ? ProjectChange.added(row) : ProjectChange.between(earlier, row);
        });
        // What is unmatched is known only once the others have gone by.
        return Stream.concat(
                present,
                Stream.of(unmatched).flatMap(gone -> gone.values().stream().map(ProjectChange::removed)));
    }
}
