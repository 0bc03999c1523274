package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.MongoCollection;
import de.bwaldvogel.mongo.backend.AbstractMongoDatabase;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.DatabaseResolver;
import de.bwaldvogel.mongo.backend.EmptyIndex;
import de.bwaldvogel.mongo.backend.Index;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.exception.MongoServerException;
import de.bwaldvogel.mongo.oplog.Oplog;
import io.netty.channel.Channel;
import java.util.List;
import org.h2.mvstore.MVMap;

/** One database: a sorted map in the file for each of its collections and sparse indexes. */
final class FileDatabase extends AbstractMongoDatabase<String> {
    private final StoreFile file;

    FileDatabase(String name, StoreFile file, CursorRegistry cursors) {
        super(name, cursors);
        this.file = file;
        initializeNamespacesAndIndexes();
    }

    @Override
    public Document handleCommand(
            Channel channel, String command, Document query, DatabaseResolver databases, Oplog oplog) {
        return command.equalsIgnoreCase("find")
                        && resolveCollection((String) query.get(command), false) instanceof SortedCollection collection
                ? find(collection, query)
                : super.handleCommand(channel, command, query, databases, oplog);
    }

    private Document find(SortedCollection collection, Document command) {
        BoundedCursor cursor = new BoundedCursor(cursorRegistry.generateCursorId(), collection.find(command));
        List<Document> first = cursor.takeDocuments(((Number) command.getOrDefault("batchSize", 0)).intValue());
        boolean more = !Boolean.TRUE.equals(command.get("singleBatch")) && !cursor.isEmpty();
        if (more) {
            cursorRegistry.add(cursor);
        }
        Document reply = new Document("id", more ? cursor.getId() : 0L)
                .append("ns", collection.getFullName())
                .append("firstBatch", first);
        return new Document("cursor", reply).append("ok", 1.0);
    }

    @Override
    protected MongoCollection<String> openOrCreateCollection(String collection, CollectionOptions options) {
        Shelf shelf = new Shelf(documents(collection), file.map("nested/" + getFullCollectionNamespace(collection)));
        return new SortedCollection(this, collection, options, shelf, file, cursorRegistry);
    }

    @Override
    protected Index<String> openOrCreateUniqueIndex(
            String collection, String name, List<IndexKey> keys, boolean sparse) {
        if (keys.size() != 1 || !keys.get(0).getKey().equals(IdIndex.FIELD)) {
            throw new MongoServerException("The embedded store has no unique index but the one on _id");
        }
        return new IdIndex(name, keys, documents(collection));
    }

    @Override
    protected Index<String> openOrCreateSecondaryIndex(
            String collection, String name, List<IndexKey> keys, boolean sparse) {
        return sparse && keys.size() == 1
                ? new SparseIndex(name, keys, file, "index/" + getFullCollectionNamespace(collection) + "/" + name)
                : new EmptyIndex<>(name, keys);
    }

    private MVMap<String, byte[]> documents(String collection) {
        return file.map("documents/" + getFullCollectionNamespace(collection));
    }

    @Override
    protected long getFileSize() {
        return file.sizeInBytes();
    }

    @Override
    protected long getStorageSize() {
        return file.sizeInBytes();
    }
}
