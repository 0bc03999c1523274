package dev.cocomo.kit.store;

import org.jspecify.annotations.Nullable;

/**
 * A conditional write: it succeeds only if the document is still at {@code expectedVersion}, 0 meaning absent.
 *
 * @param json the value's text, if that is already known
 */
public record Write<T>(
        String id, long expectedVersion, T value, @Nullable String json) {

    public Write(String id, long expectedVersion, T value) {
        this(id, expectedVersion, value, null);
    }

    public static <T> Write<T> create(String id, T value) {
        return new Write<>(id, 0, value);
    }

    public Stored<T> result() {
        return new Stored<>(id, expectedVersion + 1, value);
    }
}
