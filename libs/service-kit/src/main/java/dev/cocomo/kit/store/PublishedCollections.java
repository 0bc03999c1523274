package dev.cocomo.kit.store;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.in;
import static dev.cocomo.kit.store.Envelope.ID;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.Updates;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;

/**
 * Records which topics each published collection of a database has gone to. Where the record is missing, as after a
 * restore, or names topics that have since been lost, the whole collection is marked unsent and so goes out again.
 */
public record PublishedCollections(MongoDatabase database) {
    /** The collection that holds the record. It describes one installation, so backups leave it out. */
    public static final String NAME = "published-collections";

    private static final String TOPICS = "topics";
    private static final int BATCH = 500;

    void publishTo(String collection, String topics, Instant now) {
        MongoCollection<Document> records = database.getCollection(NAME);
        Document known = records.find(eq(ID, collection)).first();
        if (known == null || !topics.equals(known.getString(TOPICS))) {
            mark(collection, now);
            records.replaceOne(
                    eq(ID, collection),
                    new Document(ID, collection)
                            .append(Envelope.FORMAT, Envelope.FORMAT_VERSION)
                            .append(TOPICS, topics),
                    new ReplaceOptions().upsert(true));
        }
    }

    /** Has every published document sent again, and returns how many there are. */
    public long markAll(Instant now) {
        return database.getCollection(NAME).find().into(new ArrayList<>()).stream()
                .mapToLong(known -> mark(known.getString(ID), now))
                .sum();
    }

    /** In batches, because the embedded store runs one command at a time. */
    private long mark(String name, Instant now) {
        MongoCollection<Document> collection = database.getCollection(name);
        long marked = 0;
        for (List<String> ids = idsAfter(collection, "");
                !ids.isEmpty();
                ids = idsAfter(collection, ids.get(ids.size() - 1))) {
            collection.updateMany(in(ID, ids), Updates.set(Envelope.UNSENT, now.toEpochMilli()));
            marked += ids.size();
        }
        return marked;
    }

    private static List<String> idsAfter(MongoCollection<Document> collection, String past) {
        return collection
                .find(gt(ID, past))
                .projection(Projections.include(ID))
                .sort(new Document(ID, 1))
                .limit(BATCH)
                .map(document -> document.getString(ID))
                .into(new ArrayList<>());
    }
}
