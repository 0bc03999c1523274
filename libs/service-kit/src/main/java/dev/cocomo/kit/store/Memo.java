package dev.cocomo.kit.store;

import java.util.Optional;
import org.bson.RawBsonDocument;
import org.jspecify.annotations.Nullable;

/**
 * What a service keeps in a document beside its value. It is not published, and it can change while the document's
 * version stays. Every write is conditional on both, so one write decides the two together.
 *
 * @param version 0 if there is none
 */
public record Memo(long version, @Nullable RawBsonDocument content) {
    public static final Memo NONE = new Memo(0, null);

    public <M> Optional<M> read(Class<M> type) {
        return Optional.ofNullable(content).map(bson -> BsonValues.read(bson, type));
    }

    public Memo next(Object record) {
        return new Memo(version + 1, BsonValues.write(record));
    }
}
