package dev.cocomo.portfolio.listing;

import dev.cocomo.kit.store.Page;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.totals.Sums;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows in order.
 *
 * @param search text that the id, the name or a tag's value must contain, in any letter case
 */
public record Listing(Ledger ledger, Filter filter, Sort sort, String search, LocalDate today) {
    /** So few rows are ranked apart; more are picked out of the one ranking that all filters share. */
    private static final int FEW = 2000;

    /**
     * Part of a listing.
     *
     * @param total the rows on all pages
     * @param next absent on the last page; otherwise pass it as {@code after}
     */
    public record ProjectRows(
            List<ProjectRow> items, int total, @Nullable String next) {}

    public ProjectRows page(@Nullable String after, int limit) {
        Position position = after == null ? null : Position.parse(after);
        return ledger.atOnce(() -> {
            Page<Row> page = read(
                    position,
                    rows -> Page.of(rows, limit, row -> sort.positionOf(row).cursor()));
            int total = search.isEmpty()
                    ? selected()
                    : (int) ledger.rows(filter).stream().filter(this::isFound).count();
            return new ProjectRows(page.map(row -> ProjectRow.of(row, today)).items(), total, page.next());
        });
    }

    public List<ProjectRow> all() {
        return read(null, Stream::toList).stream()
                .map(row -> ProjectRow.of(row, today))
                .toList();
    }

    private <R> R read(@Nullable Position after, Function<Stream<Row>, R> reading) {
        return ledger.read(
                sort,
                selected() <= FEW ? filter : Filter.ALL,
                ranking -> reading.apply(
                        ranking.after(after).filter(filter::selects).filter(this::isFound)));
    }

    private int selected() {
        return ledger.read(new Sums.On(today), filter, Sums::projectCount);
    }

    private boolean isFound(Row row) {
        if (search.isEmpty() || contains(row.labels().name()) || contains(row.id())) {
            return true;
        }
        for (String value : row.labels().tags().values()) {
            if (contains(value)) {
                return true;
            }
        }
        return false;
    }

    private boolean contains(String text) {
        for (int at = 0; at <= text.length() - search.length(); at++) {
            if (text.regionMatches(true, at, search, 0, search.length())) {
                return true;
            }
        }
        return false;
    }
}
