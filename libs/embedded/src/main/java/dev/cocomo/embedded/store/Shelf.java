package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.bson.MinKey;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.util.Map;
import java.util.function.Predicate;
import org.h2.mvstore.MVMap;
import org.jspecify.annotations.Nullable;

/**
 * One collection's documents as BSON. A large document's nested values are kept apart from its head, so that checking
 * a version or clearing a mark neither reads them nor writes them again.
 */
final class Shelf {
    /**
     * What a command does with a document.
     *
     * @param examined the top-level fields that it looks into
     * @param passedOn whether it answers with the others, which may then be {@link Unparsed}
     */
    record Use(Predicate<String> examined, boolean passedOn) {
        static final Use ANY = new Use(field -> true, true);
    }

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
    Document get(String id, Use use) {
        byte[] head = heads.get(id);
        if (head == null) {
            return null;
        }
        Document document = decode(head);
        Document apart = null;
        for (Map.Entry<String, Object> field : document.entrySet()) {
            boolean examined = use.examined().test(field.getKey());
            if (field.getValue() instanceof MinKey && (examined || use.passedOn())) {
                apart = apart == null ? decode(nested.getOrDefault(id, head)) : apart;
                field.setValue(apart.get(field.getKey()));
            } else if (field.getValue() instanceof MinKey) {
                field.setValue(UNREAD);
            }
            if (examined && field.getValue() instanceof Unparsed bson) {
                field.setValue(bson.parse());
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
        if (whole.length > MOST_BYTES_IN_ONE_PIECE && document.values().stream().anyMatch(Shelf::isNested)) {
            nested.put(id, whole);
            heads.put(id, head(document, Shelf::isNested));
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

    private static boolean isNested(Object value) {
        return value instanceof Unparsed || value instanceof Document;
    }

    private static byte[] head(Document document, Predicate<Object> isApart) {
        Document head = new Document();
        document.forEach((name, value) -> head.put(name, isApart.test(value) ? MinKey.getInstance() : value));
        return encode(head);
    }

    private static byte[] encode(Document document) {
        ByteBuf bson = Unpooled.buffer();
        Unparsed.write(document, bson);
        return ByteBufUtil.getBytes(bson);
    }

    private static Document decode(byte[] bson) {
        return Unparsed.readTop(Unpooled.wrappedBuffer(bson));
    }
}
