package dev.cocomo.kit.store;

import org.jspecify.annotations.Nullable;

/**
 * A document as it was read or saved.
 *
 * @param version 1 when it is created, and one more with each write
 * @param json the text that the value was read from, if it was
 */
public record Stored<T>(
        String id, long version, T value, @Nullable String json) {

    public Stored(String id, long version, T value) {
        this(id, version, value, null);
    }

    /** The length of the text that it was read from, which is near enough to bound a batch. */
    public long size() {
        return json == null ? 0 : json.length();
    }

    /** A write that succeeds only if nobody else has written this document meanwhile. */
    public Write<T> replaceWith(T next) {
        return new Write<>(id, version, next);
    }

    /** Creates a document with the very same text, so with any fields that a later release added. */
    public Write<T> copyTo(String newId) {
        return new Write<>(newId, 0, value, json);
    }
}
