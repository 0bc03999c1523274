package dev.cocomo.kit.store;

/** A conditional write: it succeeds only if the document is still at {@code expectedVersion}, 0 meaning absent. */
public record Write<T>(String id, long expectedVersion, T value) {

    public static <T> Write<T> create(String id, T value) {
        return new Write<>(id, 0, value);
    }

    Stored<T> result() {
        return new Stored<>(id, expectedVersion + 1, value);
    }
}
