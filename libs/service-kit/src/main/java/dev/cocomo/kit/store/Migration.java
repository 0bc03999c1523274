package dev.cocomo.kit.store;

import static com.mongodb.client.model.Filters.eq;
import static dev.cocomo.kit.store.Envelope.FORMAT;
import static dev.cocomo.kit.store.Envelope.ID;
import static dev.cocomo.kit.store.Envelope.VERSION;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.UpdateOneModel;
import dev.cocomo.kit.Batches;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one collection's documents of format 1 while it is in use. Each is one conditional write that keeps the
 * version and the outbox's mark, and both formats are read, so it can be killed anywhere and run by any number at once.
 */
final class Migration {
    private static final Logger LOG = Logger.getLogger(Migration.class);
    private static final int BATCH = 200;

    private final MongoCollection<Document> collection;
    private final MongoCollection<Document> finished;
    private final String name;
    private final Class<?> type;
    private final boolean packed;
    private @Nullable String past;
    private long unreadable;

    Migration(MongoDatabase database, String name, Class<?> type, boolean packed) {
        this.collection = Envelope.collection(database, name);
        this.finished = database.getCollection(Store.MIGRATIONS);
        this.name = name;
        this.type = type;
        this.packed = packed;
    }

    /** Does one batch, and returns whether there may be more. */
    boolean step() {
        if (past == null && isFinished()) {
            return false;
        }
        List<Document> batch =
                Batches.next(new IdRange("", false).read(collection, past).iterator(), BATCH, Envelope::size);
        if (batch.isEmpty()) {
            finish();
            return false;
        }
        List<UpdateOneModel<Document>> updates = new ArrayList<>();
        for (Document document : batch) {
            try {
                if (document.getInteger(FORMAT) == Envelope.TEXT_FORMAT) {
                    updates.add(rewriting(Envelope.unwrap(document, type)));
                }
            } catch (RuntimeException e) {
                unreadable++;
                LOG.errorf("'%s' of %s is left as it is, since it cannot be read: %s", document.get(ID), name, e);
            }
        }
        if (!updates.isEmpty()) {
            collection.bulkWrite(updates, new BulkWriteOptions().ordered(false));
        }
        past = batch.get(batch.size() - 1).getString(ID);
        return true;
    }

    private UpdateOneModel<Document> rewriting(Stored<?> stored) {
        return new UpdateOneModel<>(
                new Document(ID, stored.id()).append(VERSION, stored.version()).append(FORMAT, Envelope.TEXT_FORMAT),
                Envelope.setting(stored.copyTo(stored.id()), packed));
    }

    private boolean isFinished() {
        Document note = finished.find(eq(ID, name)).first();
        return note != null && note.getInteger(FORMAT) >= Envelope.FORMAT_VERSION;
    }

    /** The note spares later starts the reading. Without it, the next start tries the unreadable ones again. */
    private void finish() {
        if (unreadable == 0) {
            finished.replaceOne(
                    eq(ID, name),
                    new Document(ID, name).append(FORMAT, Envelope.FORMAT_VERSION),
                    new ReplaceOptions().upsert(true));
        }
    }
}
