package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.AbstractMongoCollection;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.DocumentWithPosition;
import de.bwaldvogel.mongo.backend.QueryResult;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.wire.bson.BsonDecoder;
import de.bwaldvogel.mongo.wire.bson.BsonEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.h2.mvstore.MVMap;
import org.jspecify.annotations.Nullable;

/** Documents kept as BSON in {@code _id} order, so that a page of them costs the same however many there are. */
final class SortedCollection extends AbstractMongoCollection<String> {
    private final MVMap<String, byte[]> documents;

    SortedCollection(
            MongoDatabase database,
            String name,
            CollectionOptions options,
            MVMap<String, byte[]> documents,
            CursorRegistry cursors) {
        super(database, name, options, cursors);
        this.documents = documents;
    }

    @Override
    protected QueryResult queryDocuments(
            Document query, @Nullable Document order, int skip, int limit, int batch, Document fields) {
        Object condition = query.get(IdIndex.FIELD);
        boolean useOtherIndex = condition == null && getIndexes().stream().anyMatch(index -> index.canHandle(query));
        int direction = order != null && order.size() == 1 && order.get(IdIndex.FIELD) instanceof Number number
                ? number.intValue()
                : 0;
        Optional<Stream<String>> ids =
                useOtherIndex ? Optional.empty() : IdSelection.of(condition, direction < 0, documents);
        if (ids.isEmpty()) {
            return super.queryDocuments(query, order, skip, limit, batch, fields);
        }
        Document rest = query.clone();
        rest.remove(IdIndex.FIELD);
        return matchDocumentsFromStream(
                ids.get().map(this::getDocument), rest, direction == 0 ? order : null, skip, limit, batch, fields);
    }

    @Override
    protected QueryResult matchDocuments(
            Document query, Document order, int skip, int limit, int batch, Document fields) {
        Stream<Document> all = streamAllDocumentsWithPosition().map(DocumentWithPosition::getDocument);
        return matchDocumentsFromStream(all, query, order, skip, limit, batch, fields);
    }

    @Override
    protected QueryResult createQueryResult(List<Document> matched, int batch) {
        BoundedCursor cursor = new BoundedCursor(cursorRegistry.generateCursorId(), matched);
        List<Document> first = cursor.takeDocuments(batch);
        if (cursor.isEmpty()) {
            return new QueryResult(first);
        }
        cursorRegistry.add(cursor);
        return new QueryResult(first, cursor);
    }

    @Override
    protected Stream<DocumentWithPosition<String>> streamAllDocumentsWithPosition() {
        return documents.keySet().stream().map(id -> new DocumentWithPosition<>(getDocument(id), id));
    }

    @Override
    protected Document getDocument(String id) {
        return BsonDecoder.decodeBson(Unpooled.wrappedBuffer(documents.get(id)));
    }

    @Override
    protected String addDocumentInternal(Document document) {
        // The server's own catalogue of indexes has no id field.
        String id = getIdField() == null ? UUID.randomUUID().toString() : String.valueOf(document.get(getIdField()));
        documents.put(id, encode(document));
        return id;
    }

    @Override
    protected void handleUpdate(String id, Document before, Document after) {
        documents.put(id, encode(after));
    }

    private static byte[] encode(Document document) {
        ByteBuf bson = Unpooled.buffer();
        BsonEncoder.encodeDocument(document, bson);
        return ByteBufUtil.getBytes(bson);
    }

    @Override
    protected void removeDocument(String id) {
        documents.remove(id);
    }

    @Override
    public void drop() {
        super.drop();
        documents.clear();
    }

    @Override
    public int count() {
        return documents.size();
    }

    /** The data size serves only statistics, and tracking it would encode every document twice more. */
    @Override
    protected boolean tracksDataSize() {
        return false;
    }

    @Override
    protected void updateDataSize(int change) {}

    @Override
    protected int getDataSize() {
        return 0;
    }
}
