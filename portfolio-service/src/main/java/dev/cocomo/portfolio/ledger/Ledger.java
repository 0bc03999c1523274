package dev.cocomo.portfolio.ledger;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a portfolio, and the aggregates that have lately been asked of them. An aggregate is worked out when it
 * is first read and kept up to date from then on, so that reading it again costs the same at any size.
 */
public final class Ledger {
    private static final int MOST_AGGREGATES = 256;
    private static final int LEAST_UPKEEP = 1000;

    private final RowTable rows = new RowTable();
    private final TagIndex tags = new TagIndex();
    private final Map<Key, Kept> aggregates = new LinkedHashMap<>(MOST_AGGREGATES, 0.75f, true);
    private final List<Missed> underWay = new ArrayList<>();
    private long changes;

    private record Key(Aggregate.Recipe<?> recipe, Filter filter) {}

    private record Change(@Nullable Row before, @Nullable Row after) {}

    /** What has changed since an aggregate began to be worked out. */
    private static final class Missed {
        final List<Change> changes = new ArrayList<>();
    }

    private static final class Kept {
        final Filter filter;
        final Aggregate aggregate;
        long droppedAfter;

        Kept(Filter filter, Aggregate aggregate) {
            this.filter = filter;
            this.aggregate = aggregate;
        }

        void replace(@Nullable Row before, @Nullable Row after) {
            count(before, -1);
            count(after, 1);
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
        for (Missed missed : underWay) {
            missed.changes.add(new Change(before, row));
        }
        for (Iterator<Kept> all = aggregates.values().iterator(); all.hasNext(); ) {
            Kept kept = all.next();
            if (changes > kept.droppedAfter) {
                all.remove();
            } else {
                kept.replace(before, row);
            }
        }
    }

    /**
     * Reads an aggregate of the selected rows. {@code reading} must not let it out. A new one is worked out while rows
     * go on changing, and then catches up with them, unless the caller is within {@link #atOnce}.
     */
    public <A extends Aggregate, R> R read(Aggregate.Recipe<A> recipe, Filter filter, Function<A, R> reading) {
        Key key = new Key(recipe, filter);
        Missed missed = new Missed();
        List<Row> candidates;
        synchronized (this) {
            Kept kept = aggregates.get(key);
            if (kept != null) {
                return use(kept, reading);
            }
            candidates = candidates(filter);
            underWay.add(missed);
        }
        try {
            Kept fresh = new Kept(filter, recipe.create());
            candidates.forEach(row -> fresh.count(row, 1));
            synchronized (this) {
                missed.changes.forEach(change -> fresh.replace(change.before(), change.after()));
                aggregates.put(key, fresh);
                if (aggregates.size() > MOST_AGGREGATES) {
                    aggregates.remove(aggregates.keySet().iterator().next());
                }
                return use(fresh, reading);
            }
        } finally {
            synchronized (this) {
                underWay.remove(missed);
            }
        }
    }

    private <A extends Aggregate, R> R use(Kept kept, Function<A, R> reading) {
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

    /** Makes several reads see the same rows. Changes wait meanwhile, so read each aggregate once beforehand. */
    public synchronized <R> R atOnce(Supplier<R> reads) {
        return reads.get();
    }

    public synchronized Optional<Row> row(String id) {
        return Optional.ofNullable(rows.get(id));
    }

    /** In no order. */
    public List<Row> rows(Filter filter) {
        return candidates(filter).stream().filter(filter::selects).toList();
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

    private synchronized List<Row> candidates(Filter filter) {
        return filter.tags().isEmpty()
                ? rows.copy()
                : tags.candidates(filter.tags()).map(rows::get).toList();
    }

    private static void swap(Aggregate aggregate, List<Row> out, List<Row> in) {
        out.forEach(row -> aggregate.count(row, -1));
        in.forEach(row -> aggregate.count(row, 1));
    }

    private static Map<String, String> tagsOf(@Nullable Row row) {
        return row == null ? Map.of() : row.labels().tags();
    }
}
