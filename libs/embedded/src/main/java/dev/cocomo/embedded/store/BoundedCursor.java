package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.backend.AbstractCursor;
import de.bwaldvogel.mongo.bson.BinData;
import de.bwaldvogel.mongo.bson.Document;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out results in replies that fit in one message, as MongoDB does. Drivers refuse anything larger. */
final class BoundedCursor extends AbstractCursor {
    private static final int BYTES_A_REPLY = 4 * 1024 * 1024;
    private static final int A_NAME_AND_A_NUMBER = 16;

    private final Iterator<Document> remaining;

    BoundedCursor(long id, Iterator<Document> documents) {
        super(id);
        remaining = documents;
    }

    @Override
    public boolean isEmpty() {
        return !remaining.hasNext();
    }

    /** {@code most} is 0 for as many as fit. */
    @Override
    public List<Document> takeDocuments(int most) {
        List<Document> reply = new ArrayList<>();
        long bytes = 0;
        while (bytes < BYTES_A_REPLY && (most <= 0 || reply.size() < most) && remaining.hasNext()) {
            Document next = remaining.next();
            reply.add(next);
            bytes += size(next);
        }
        return reply;
    }

    /** At least a third of the value's BSON, and found without encoding it. */
    private static long size(@Nullable Object value) {
        long size = A_NAME_AND_A_NUMBER;
        if (value instanceof String text) {
            size += text.length();
        } else if (value instanceof BinData binary) {
            size += binary.getData().length;
        } else if (value instanceof Unparsed bson) {
            size += bson.size();
        } else if (value instanceof Document fields) {
            size += size(fields.values());
        } else if (value instanceof Collection<?> values) {
            for (Object each : values) {
                size += size(each);
            }
        }
        return size;
    }
}
