package dev.cocomo.kit.store;

import static dev.cocomo.kit.store.Envelope.ID;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.Projections;
import dev.cocomo.kit.Batches;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The documents whose ids share a prefix. They are read by repeated queries, so no cursor is left to close. */
public record IdRange(String prefix, boolean backwards) {
    private static final int FIRST_QUERY = 16;
    private static final int LARGEST_QUERY = 512;

    Document filter(@Nullable String past) {
        Document bounds = new Document();
        if (!backwards && past != null && past.compareTo(prefix) >= 0) {
            bounds.append("$gt", past);
        } else {
            bounds.append("$gte", prefix);
        }
        String end = end();
        if (backwards && past != null && (end == null || past.compareTo(end) < 0)) {
            end = past;
        }
        return new Document(ID, end == null ? bounds : bounds.append("$lt", end));
    }

    /** The first id that no longer has the prefix. */
    private @Nullable String end() {
        int last = prefix.length() - 1;
        return last < 0 ? null : prefix.substring(0, last) + (char) (prefix.charAt(last) + 1);
    }

    public Stream<Document> read(MongoCollection<Document> collection, @Nullable String past) {
        return StreamSupport.stream(new Reader(this, collection, past, null), false);
    }

    /** The same with only the ids and one other field. */
    Stream<Document> readField(MongoCollection<Document> collection, String field) {
        return StreamSupport.stream(new Reader(this, collection, null, Projections.include(field)), false);
    }

    /** Starts with a small query, since many callers want only the first few, and grows from there. */
    private static final class Reader extends Spliterators.AbstractSpliterator<Document> {
        private final IdRange range;
        private final MongoCollection<Document> collection;
        private final @Nullable Bson fields;
        private @Nullable String past;
        private Iterator<Document> batch = Collections.emptyIterator();
        private int limit = FIRST_QUERY;
        private boolean more = true;

        Reader(IdRange range, MongoCollection<Document> collection, @Nullable String past, @Nullable Bson fields) {
            super(Long.MAX_VALUE, Spliterator.ORDERED);
            this.range = range;
            this.collection = collection;
            this.past = past;
            this.fields = fields;
        }

        @Override
        public boolean tryAdvance(Consumer<? super Document> action) {
            if (!batch.hasNext() && more) {
                batch = query().iterator();
            }
            if (!batch.hasNext()) {
                return false;
            }
            Document next = batch.next();
            past = next.getString(ID);
            action.accept(next);
            return true;
        }

        private List<Document> query() {
            try (MongoCursor<Document> cursor = collection
                    .find(range.filter(past))
                    .projection(fields)
                    .sort(new Document(ID, range.backwards() ? -1 : 1))
                    .limit(limit)
                    .cursor()) {
                List<Document> found = Batches.next(cursor, limit, Envelope::size);
                boolean cut = cursor.hasNext();
                more = cut || found.size() == limit;
                limit = cut ? found.size() : Math.min(LARGEST_QUERY, limit * 4);
                return found;
            }
        }
    }
}
