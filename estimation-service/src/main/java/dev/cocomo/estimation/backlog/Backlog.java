package dev.cocomo.estimation.backlog;

import java.util.Map;

/**
 * The head of one project's backlog. Writing it commits a change: it holds the new totals together with the entries
 * that changed, which are filed under their own ids later. So totals and items always agree, without a transaction.
 *
 * @param recent entries that may be newer than the filed ones
 */
public record Backlog(BacklogTotals totals, Map<String, Entry> recent) {
    static final Backlog EMPTY = new Backlog(BacklogTotals.EMPTY, Map.of());
}
