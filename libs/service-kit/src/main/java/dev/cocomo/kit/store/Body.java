package dev.cocomo.kit.store;

import dev.cocomo.formats.json.Json;
import java.util.Objects;
import org.bson.RawBsonDocument;
import org.jspecify.annotations.Nullable;

/** A value with its encodings, each of which is worked out at most once: BSON to store, and JSON to publish. */
public final class Body<T> {
    private final T value;
    private @Nullable RawBsonDocument bson;
    private byte @Nullable [] json;

    Body(T value, @Nullable RawBsonDocument bson, byte @Nullable [] json) {
        this.value = value;
        this.bson = bson;
        this.json = json;
    }

    static <T> Body<T> of(T value) {
        return new Body<>(value, null, null);
    }

    T value() {
        return value;
    }

    RawBsonDocument bson() {
        if (bson == null) {
            bson = BsonValues.write(Objects.requireNonNull(value));
        }
        return bson;
    }

    byte[] json() {
        if (json == null) {
            json = Json.write(Objects.requireNonNull(value));
        }
        return json;
    }

    /** The bytes of an encoding that is at hand, or 0. */
    long size() {
        if (bson != null) {
            return Envelope.size(bson);
        }
        return json == null ? 0 : json.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Body<?> body && Objects.equals(value, body.value);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(value);
    }
}
