package dev.cocomo.portfolio.ledger;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a portfolio, and the aggregates that have lately been asked of them. An aggregate is worked out when it
 * is first read and kept up to date from then on, so that reading it again costs the same at any size.
 */
public final class Ledger {
    private static final int MOST_AGGREGATES = 256;
    private static final int LEAST_UPKEEP = 1000;

    private final Map<String, Row> rows = new HashMap<>();
    private final TagIndex tags = new TagIndex();
    private final Map<Key, Kept> aggregates = new LinkedHashMap<>(MOST_AGGREGATES, 0.75f, true);
    private long changes;

    private record Key(Aggregate.Recipe<?> recipe, Filter filter) {}

    private static final class Kept {
        final Filter filter;
        final Aggregate aggregate;
        long droppedAfter;

        Kept(Filter filter, Aggregate aggregate) {
            this.filter = filter;
            this.aggregate = aggregate;
        }

        void count(@Nullable Row row, int sign) {
            if (row != null && filter.selects(row)) {
                aggregate.count(row, sign);
            }
        }
    }

    /** Puts a row in place of the project's last, or removes the project if there is none. */
    public synchronized void set(String id, @Nullable Row row) {
        Row before = row == null ? rows.remove(id) : rows.put(id, row);
        tags.move(id, tagsOf(before), tagsOf(row));
        changes++;
        for (Iterator<Kept> all = aggregates.values().iterator(); all.hasNext(); ) {
            Kept kept = all.next();
            if (changes > kept.droppedAfter) {
                all.remove();
            } else {
                kept.count(before, -1);
                kept.count(row, 1);
            }
        }
    }

    /** Reads an aggregate of the selected rows. {@code reading} must not let it out. */
    public synchronized <A extends Aggregate, R> R read(
            Aggregate.Recipe<A> recipe, Filter filter, Function<A, R> reading) {
        Key key = new Key(recipe, filter);
        Kept kept = aggregates.get(key);
        if (kept == null) {
            A fresh = recipe.create();
            selected(filter).forEach(row -> fresh.count(row, 1));
            kept = new Kept(filter, fresh);
            aggregates.put(key, kept);
            if (aggregates.size() > MOST_AGGREGATES) {
                aggregates.remove(aggregates.keySet().iterator().next());
            }
        }
        // Once upkeep has cost as much as starting again would, one that nobody reads is let go.
        kept.droppedAfter = changes + Math.max(LEAST_UPKEEP, rows.size());
        @SuppressWarnings("unchecked") // It was made by an equal recipe.
        A aggregate = (A) kept.aggregate;
        return reading.apply(aggregate);
    }

    /** Reads an aggregate as it would be with some of its rows left out and others put in, and changes nothing. */
    public <A extends Aggregate, R> R suppose(
            Aggregate.Recipe<A> recipe, Filter filter, List<Row> out, List<Row> in, Function<A, R> reading) {
        return read(recipe, filter, aggregate -> {
            swap(aggregate, out, in);
            try {
                return reading.apply(aggregate);
            } finally {
                swap(aggregate, in, out);
            }
        });
    }

    /** Makes several reads see the same rows. */
    public synchronized <R> R atOnce(Supplier<R> reads) {
        return reads.get();
    }

    public synchronized Optional<Row> row(String id) {
        return Optional.ofNullable(rows.get(id));
    }

    /** In no order. */
    public synchronized List<Row> rows(Filter filter) {
        return selected(filter).toList();
    }

    public synchronized int size() {
        return rows.size();
    }

    /** Grows whenever a row is set. */
    public synchronized long changes() {
        return changes;
    }

    public synchronized List<String> tagNames() {
        return tags.names().stream().sorted().toList();
    }

    public synchronized int countValues(String tagName) {
        return tags.values(tagName).size();
    }

    public synchronized List<String> tagValues(String tagName) {
        return tags.values(tagName).stream().sorted().toList();
    }

    private Stream<Row> selected(Filter filter) {
        Stream<Row> candidates = filter.tags().isEmpty()
                ? rows.values().stream()
                : tags.candidates(filter.tags()).map(rows::get);
        return candidates.filter(filter::selects);
    }

    private static void swap(Aggregate aggregate, List<Row> out, List<Row> in) {
        out.forEach(row -> aggregate.count(row, -1));
        in.forEach(row -> aggregate.count(row, 1));
    }

    private static Map<String, String> tagsOf(@Nullable Row row) {
        return row == null ? Map.of() : row.labels().tags();
    }
}
