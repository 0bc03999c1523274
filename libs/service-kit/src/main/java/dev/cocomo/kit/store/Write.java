package dev.cocomo.kit.store;

import java.nio.charset.StandardCharsets;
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

    /** This write with its text worked out. Refuses a value that is too large to store. */
    public Write<T> checked() {
        return new Write<>(id, expectedVersion, value, new String(Envelope.body(this), StandardCharsets.UTF_8));
    }

    public Stored<T> result() {
        return new Stored<>(id, expectedVersion + 1, value);
    }
}
