package dev.cocomo.portfolio.listing;

import com.google.common.collect.Ordering;
import dev.cocomo.model.outlook.Concern.ConcernKind;
import dev.cocomo.model.outlook.ProjectFacts;
import dev.cocomo.portfolio.ledger.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The projects that need attention.
 *
 * @param items the first of them: by their gravest concern, and then the largest first
 * @param countByConcern a project counts under each of its concerns
 */
public record Attention(List<ProjectRow> items, int total, Map<ConcernKind, Integer> countByConcern) {
    private static final List<ConcernKind> KINDS = List.of(ConcernKind.values());

    private record Case(ConcernKind gravest, double effortPm, Row row) {}

    public static Attention among(List<Row> rows, LocalDate today, int limit) {
        Map<ConcernKind, Integer> counts = new EnumMap<>(ConcernKind.class);
        List<Case> cases = new ArrayList<>();
        for (Row row : rows) {
            ProjectFacts facts = row.facts();
            boolean found = false;
            for (ConcernKind kind : KINDS) {
                if (!row.isDropped() && kind.appliesTo(facts, today)) {
                    counts.merge(kind, 1, Integer::sum);
                    if (!found) {
                        cases.add(new Case(kind, facts.effortPm(), row));
                    }
                    found = true;
                }
            }
        }
        Comparator<Case> order = Comparator.comparing(Case::gravest)
                .thenComparingDouble(each -> -each.effortPm())
                .thenComparing(each -> each.row().id());
        return new Attention(
                Ordering.from(order).leastOf(cases.iterator(), limit).stream()
                        .map(each -> ProjectRow.of(each.row(), today))
                        .toList(),
                cases.size(),
                counts);
    }
}
