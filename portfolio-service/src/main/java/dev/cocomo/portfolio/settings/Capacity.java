package dev.cocomo.portfolio.settings;

import dev.cocomo.model.input.Checks;
import dev.cocomo.portfolio.ledger.Filter;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The people available from a month until the next entry.
 *
 * @param from absent for "from the beginning"
 * @param tag such as {@code unit:payments}, for the views that are filtered by that tag alone; absent for everyone
 */
public record Capacity(
        @Nullable YearMonth from, double staff, @Nullable String tag) {
    private static final YearMonth BEGINNING = YearMonth.of(0, 1);

    public Capacity {
        new Checks()
                .between("staff", staff, 0, 1e9)
                .date("from", from == null ? null : from.atDay(1))
                .text("tag", tag, 3 * Checks.LONGEST_NAME)
                .done();
        tags(tag);
    }

    /** The steps of the line that belongs with a filter. One unit's demand is not held against everyone's capacity. */
    public static NavigableMap<YearMonth, Double> line(List<Capacity> entries, Filter filter) {
        NavigableMap<YearMonth, Double> line = new TreeMap<>();
        for (Capacity entry : entries) {
            if (tags(entry.tag).equals(filter.tags())) {
                line.put(Objects.requireNonNullElse(entry.from, BEGINNING), entry.staff);
            }
        }
        return line;
    }

    /** A line at one height. */
    public static NavigableMap<YearMonth, Double> level(double staff) {
        new Checks().between("capacity", staff, 0, 1e9).done();
        return new TreeMap<>(Map.of(BEGINNING, staff));
    }

    private static Map<String, Set<String>> tags(@Nullable String tag) {
        return tag == null ? Map.of() : Filter.parseTags("tag", List.of(tag));
    }
}
