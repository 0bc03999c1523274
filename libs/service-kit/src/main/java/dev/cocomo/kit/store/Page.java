package dev.cocomo.kit.store;

import dev.cocomo.kit.Batches;
import dev.cocomo.model.input.InvalidInputException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Part of a list. {@code next} is absent on the last page; otherwise pass it as {@code after} for the next one. */
public record Page<T>(List<T> items, @Nullable String next) {
    public static final int MAX_LIMIT = 1000;

    /** The first {@code limit} items of a lazy stream. */
    public static <T> Page<T> of(Stream<T> items, int limit, Function<T, String> cursor) {
        return of(items, limit, cursor, item -> 0);
    }

    /** The same for items that can be large, of which a page holds fewer. */
    public static <T> Page<T> of(Stream<T> items, int limit, Function<T, String> cursor, ToLongFunction<T> size) {
        checkLimit(limit);
        Iterator<T> rest = items.iterator();
        List<T> found = Batches.next(rest, limit, size);
        return new Page<>(found, rest.hasNext() ? cursor.apply(found.get(found.size() - 1)) : null);
    }

    public static void checkLimit(int limit) {
        if (limit < 1 || limit > MAX_LIMIT) {
            throw new InvalidInputException("limit", "must be from 1 to " + MAX_LIMIT);
        }
    }

    public <R> Page<R> map(Function<T, R> mapping) {
        return new Page<>(items.stream().map(mapping).toList(), next);
    }
}
