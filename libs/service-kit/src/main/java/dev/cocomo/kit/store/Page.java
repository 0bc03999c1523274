package dev.cocomo.kit.store;

import dev.cocomo.model.input.InvalidInputException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Part of a list. {@code next} is absent on the last page; otherwise pass it as {@code after} for the next one. */
public record Page<T>(List<T> items, @Nullable String next) {
    public static final int MAX_LIMIT = 1000;

    /** The first {@code limit} items of a lazy stream. */
    public static <T> Page<T> of(Stream<T> items, int limit, Function<T, String> cursor) {
        if (limit < 1 || limit > MAX_LIMIT) {
            throw new InvalidInputException("limit", "must be from 1 to " + MAX_LIMIT);
        }
        List<T> found = items.limit(limit + 1L).toList();
        return found.size() <= limit
                ? new Page<>(found, null)
                : new Page<>(found.subList(0, limit), cursor.apply(found.get(limit - 1)));
    }

    public <R> Page<R> map(Function<T, R> mapping) {
        return new Page<>(items.stream().map(mapping).toList(), next);
    }
}
