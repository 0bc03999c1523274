package dev.cocomo.portfolio.listing;

import dev.cocomo.kit.listing.Folding;
import dev.cocomo.kit.listing.Position;
import dev.cocomo.kit.store.Page;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.totals.Sums;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows in order.
 *
 * @param search text that the id, the name or a tag's value must contain, in any letter case, with or without accents
 */
public record Listing(Ledger ledger, Filter filter, Sort sort, String search, LocalDate today) {
    /** So few rows are ranked apart; more are picked out of the one ranking that all filters share. */
    private static final int FEW = 2000;

    public Listing {
        search = Folding.unaccented(search);
    }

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
        if (!search.isEmpty()) {
            return searched(position, limit);
        }
        Page<Row> page = read(position, rows -> pageOf(rows, limit));
        return new ProjectRows(page.map(row -> ProjectRow.of(row, today)).items(), selected(), page.next());
    }

    /** A search goes through every row, so it works on a copy and lets changes pass. */
    private ProjectRows searched(@Nullable Position after, int limit) {
        List<Row> found = ledger.rows(filter).stream().filter(this::isFound).toList();
        Page<Row> page = pageOf(sort.order().first(found.stream(), sort::positionOf, after, limit + 1).stream(), limit);
        return new ProjectRows(page.map(row -> ProjectRow.of(row, today)).items(), found.size(), page.next());
    }

    private Page<Row> pageOf(Stream<Row> rows, int limit) {
        return Page.of(rows, limit, row -> sort.positionOf(row).cursor());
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
        boolean named = search.indexOf(':') >= 0;
        for (Map.Entry<String, String> tag : row.labels().tags().entrySet()) {
            if (contains(named ? tag.getKey() + ":" + tag.getValue() : tag.getValue())) {
                return true;
            }
        }
        return false;
    }

    private boolean contains(String written) {
        String text = Folding.unaccented(written);
        for (int at = 0; at <= text.length() - search.length(); at++) {
            if (text.regionMatches(true, at, search, 0, search.length())) {
                return true;
            }
        }
        return false;
    }
}
