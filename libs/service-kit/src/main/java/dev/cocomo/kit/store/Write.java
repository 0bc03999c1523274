package dev.cocomo.kit.store;

/**
 * A conditional write: it succeeds only if the document is still at {@code expectedVersion}, 0 meaning absent, and its
 * memo at {@code expectedMemo}.
 */
public record Write<T>(String id, long expectedVersion, Body<T> body, long expectedMemo, Memo memo) {

    public Write(String id, long expectedVersion, T value) {
        this(id, expectedVersion, Body.of(value), 0, Memo.NONE);
    }

    public static <T> Write<T> create(String id, T value) {
        return new Write<>(id, 0, value);
    }

    public T value() {
        return body.value();
    }

    public Write<T> with(Memo next) {
        return new Write<>(id, expectedVersion, body, expectedMemo, next);
    }

    /** Refuses a value that is too large to store and publish. */
    public Write<T> checked() {
        Envelope.checkSize(this);
        return this;
    }

    public Stored<T> result() {
        return new Stored<>(id, expectedVersion + 1, body, memo);
    }
}
