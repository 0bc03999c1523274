package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.backend.AbstractCursor;
import de.bwaldvogel.mongo.bson.Document;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Hands out results in replies that fit in one message, as MongoDB does. Drivers refuse anything larger. */
final class BoundedCursor extends AbstractCursor {
    private static final int CHARACTERS_A_REPLY = 4 * 1024 * 1024;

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
        long characters = 0;
        while (characters < CHARACTERS_A_REPLY && (most <= 0 || reply.size() < most) && remaining.hasNext()) {
            Document next = remaining.next();
            reply.add(next);
            for (Object value : next.values()) {
                characters += value instanceof String text ? text.length() : Long.BYTES;
            }
        }
        return reply;
    }
}
