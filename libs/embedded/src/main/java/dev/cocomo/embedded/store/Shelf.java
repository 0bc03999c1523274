package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.bson.MinKey;
import de.bwaldvogel.mongo.wire.bson.BsonDecoder;
import de.bwaldvogel.mongo.wire.bson.BsonEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.util.Map;
import java.util.function.Predicate;
import org.h2.mvstore.MVMap;
import org.jspecify.annotations.Nullable;

/**
 * One collection's documents as BSON. A large document's nested values are kept apart from its head, so that checking
 * a version or clearing a mark neither decodes them nor writes them again.
 */
final class Shelf {
    static final Predicate<String> EVERY_FIELD = field -> true;

    private static final int MOST_BYTES_IN_ONE_PIECE = 1024;

    /** Stands in a document for a value that was not needed. In the file, a head has MinKey there. */
    private static final Object UNREAD = new Object();

    private final MVMap<String, byte[]> heads;
    private final MVMap<String, byte[]> nested;

    Shelf(MVMap<String, byte[]> heads, MVMap<String, byte[]> nested) {
        this.heads = heads;
        this.nested = nested;
    }

    /** Has every id as a key. */
    MVMap<String, byte[]> ids() {
        return heads;
    }

    /** The fields that are not needed may hold a stand-in, which {@link #put} takes to mean "as before". */
    @Nullable
    Document get(String id, Predicate<String> needed) {
        byte[] head = heads.get(id);
        if (head == null) {
            return null;
        }
        Document document = decode(head);
        Document apart = document.entrySet().stream()
                        .anyMatch(field -> field.getValue() instanceof MinKey && needed.test(field.getKey()))
                ? decode(nested.getOrDefault(id, head))
                : null;
        for (Map.Entry<String, Object> field : document.entrySet()) {
            if (field.getValue() instanceof MinKey) {
                field.setValue(apart == null ? UNREAD : apart.get(field.getKey()));
            }
        }
        return document;
    }

    void put(String id, Document document) {
        if (document.containsValue(UNREAD)) {
            heads.put(id, head(document, UNREAD::equals));
            return;
        }
        byte[] whole = encode(document);
        if (whole.length > MOST_BYTES_IN_ONE_PIECE && document.values().stream().anyMatch(Document.class::isInstance)) {
            nested.put(id, whole);
            heads.put(id, head(document, Document.class::isInstance));
        } else {
            nested.remove(id);
            heads.put(id, whole);
        }
    }

    void remove(String id) {
        heads.remove(id);
        nested.remove(id);
    }

    void clear() {
        heads.clear();
        nested.clear();
    }

    private static byte[] head(Document document, Predicate<Object> isApart) {
        Document head = new Document();
        document.forEach((name, value) -> head.put(name, isApart.test(value) ? MinKey.getInstance() : value));
        return encode(head);
    }

    private static byte[] encode(Document document) {
        ByteBuf bson = Unpooled.buffer();
        BsonEncoder.encodeDocument(document, bson);
        return ByteBufUtil.getBytes(bson);
    }

    private static Document decode(byte[] bson) {
        return BsonDecoder.decodeBson(Unpooled.wrappedBuffer(bson));
    }
}
