package dev.cocomo.kit.store;

/** A document as it was read or saved. {@code version} is 1 when it is created and grows by one with each write. */
public record Stored<T>(String id, long version, T value) {

    /** A write that succeeds only if nobody else has written this document meanwhile. */
    public Write<T> replaceWith(T next) {
        return new Write<>(id, version, next);
    }
}
