package dev.cocomo.estimation.tracking;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.Entry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The head of one project's backlog. Writing it commits a change: it holds the new totals together with the entries
 * that changed, which are filed under their own ids later. So totals and items always agree, without a transaction.
 *
 * @param recent entries that may be newer than the filed ones
 */
record Backlog(BacklogTotals totals, List<Recent> recent) {
    static final Backlog EMPTY = new Backlog(BacklogTotals.EMPTY, List.of());

    /** A list of these, unlike a map, keeps items' ids out of the JSON parser's shared table of field names. */
    public record Recent(String item, Entry entry) {}

    static Backlog of(BacklogTotals totals, Map<String, Entry> recent) {
        return new Backlog(
                totals,
                recent.entrySet().stream()
                        .map(each -> new Recent(each.getKey(), each.getValue()))
                        .toList());
    }

    /** A new map, which the caller may change. */
    Map<String, Entry> recentByItem() {
        Map<String, Entry> byItem = new HashMap<>();
        recent.forEach(each -> byItem.put(each.item(), each.entry()));
        return byItem;
    }
}
