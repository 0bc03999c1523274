package dev.cocomo.kit.store;

/**
 * A document as it was read or saved.
 *
 * @param version 1 when it is created, and one more with each write
 */
public record Stored<T>(String id, long version, Body<T> body, Memo memo) {

    public Stored(String id, long version, T value) {
        this(id, version, Body.of(value), Memo.NONE);
    }

    public T value() {
        return body.value();
    }

    /** The bytes that it was read from, which is near enough to bound a batch. */
    public long size() {
        return body.size();
    }

    /** A write that succeeds only if nobody else has written this document meanwhile. */
    public Write<T> replaceWith(T next) {
        return new Write<>(id, version, Body.of(next), memo.version(), memo);
    }

    /** The same with the value as it is, for {@link Documents#writeMemos}. */
    public Write<T> replaceMemo(Memo next) {
        return new Write<>(id, version, body, memo.version(), next);
    }

    /** Creates a document with the very same body, so with any fields that a later release added. */
    public Write<T> copyTo(String newId) {
        return new Write<>(newId, 0, body, 0, Memo.NONE);
    }
}
