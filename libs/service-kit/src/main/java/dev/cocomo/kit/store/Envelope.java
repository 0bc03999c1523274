package dev.cocomo.kit.store;

import com.mongodb.MongoClientSettings;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.event.TraceParent;
import dev.cocomo.kit.problem.RefusedException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.bson.BsonType;
import org.bson.Document;
import org.bson.RawBsonDocument;
import org.bson.codecs.BsonTypeClassMap;
import org.bson.codecs.DocumentCodecProvider;
import org.bson.codecs.configuration.CodecRegistries;
import org.bson.codecs.configuration.CodecRegistry;
import org.bson.types.Binary;

/**
 * The fields that every stored document has. The value is in {@code body}, as {@link BsonValues} writes it, or
 * compressed in {@code packed}. In format 1, which is still read, {@code body} is JSON text.
 */
public final class Envelope {
    public static final String ID = "_id";
    public static final String FORMAT = "format";
    public static final String VERSION = "version";
    public static final String MEMO_VERSION = "memoVersion";
    /** When the document was written, for as long as its events have not reached Kafka. */
    static final String UNSENT = "unsent";

    /** Why the last attempt to send the document's events failed, if it was their own fault. */
    static final String REFUSED = "refused";

    /** The trace that wrote the document, for as long as it is unsent. */
    static final String TRACE = TraceParent.NAME;

    private static final String BODY = "body";
    private static final String PACKED = "packed";
    private static final String UNPACKED_BYTES = "unpackedBytes";
    private static final String MEMO = "memo";
    private static final List<String> CONTENT = List.of(BODY, PACKED, UNPACKED_BYTES, MEMO, MEMO_VERSION);

    /** Of documents only. Events, backups and files have versions of their own. */
    public static final int FORMAT_VERSION = 2;

    static final int TEXT_FORMAT = 1;

    /** Leaves room for the same value to travel as one Kafka record, and for a memo within MongoDB's 16 MiB. */
    private static final int MAX_MIB = 7;

    private static final int MAX_BYTES = MAX_MIB * 1024 * 1024;

    /** Leaves nested documents as bytes, which are read only if they are wanted, and then straight into records. */
    private static final CodecRegistry CODECS = CodecRegistries.fromRegistries(
            CodecRegistries.fromProviders(
                    new DocumentCodecProvider(new BsonTypeClassMap(Map.of(BsonType.DOCUMENT, RawBsonDocument.class)))),
            MongoClientSettings.getDefaultCodecRegistry());

    private Envelope() {}

    /** A collection whose documents this class can read. */
    public static MongoCollection<Document> collection(MongoDatabase database, String name) {
        return database.getCollection(name).withCodecRegistry(CODECS);
    }

    static void checkSize(Write<?> write) {
        RawBsonDocument memo = write.memo().content();
        if (write.body().json().length > MAX_BYTES || (memo != null && size(memo) > MAX_BYTES)) {
            throw RefusedException.tooLarge("'" + write.id() + "' would take more than " + MAX_MIB + " MiB to store");
        }
    }

    static int size(RawBsonDocument bson) {
        return bson.getByteBuffer().remaining();
    }

    /** Near enough to bound a batch. A document that was read without its body counts for nothing. */
    static long size(Document document) {
        if (document.get(BODY) instanceof RawBsonDocument bson) {
            return size(bson);
        }
        return document.get(BODY) instanceof String json ? json.length() : document.getInteger(UNPACKED_BYTES, 0);
    }

    static Document wrap(Write<?> write, boolean packed) {
        Document document = new Document(ID, write.id()).append(VERSION, write.expectedVersion() + 1);
        document.putAll(content(write, packed));
        return document;
    }

    /** An update that puts a write's content into a document, and leaves its version and the outbox's mark. */
    static Document setting(Write<?> write, boolean packed) {
        Document content = content(write, packed);
        Document update = new Document("$set", content);
        return content.containsKey(BODY) ? update : update.append("$unset", new Document(BODY, ""));
    }

    /** The limit is on a value's JSON. Its BSON can be several times that, and is then packed to fit. */
    private static Document content(Write<?> write, boolean packed) {
        RawBsonDocument bson = write.body().bson();
        boolean large = size(bson) > MAX_BYTES;
        if (large) {
            checkSize(write);
        }
        Document content = new Document(FORMAT, FORMAT_VERSION);
        if (packed || large) {
            content.append(PACKED, new Binary(Packing.pack(bson))).append(UNPACKED_BYTES, size(bson));
        } else {
            content.append(BODY, bson);
        }
        if (write.memo().content() != null) {
            content.append(MEMO, write.memo().content())
                    .append(MEMO_VERSION, write.memo().version());
        }
        return content;
    }

    static <T> Stored<T> unwrap(Document document, Class<T> type) {
        String id = document.getString(ID);
        if (document.getInteger(FORMAT) > FORMAT_VERSION) {
            throw RefusedException.unavailable("'" + id + "' was stored by a later release; upgrade this service");
        }
        Memo memo = document.get(MEMO) instanceof RawBsonDocument content
                ? new Memo(document.getLong(MEMO_VERSION), content)
                : Memo.NONE;
        return new Stored<>(id, document.getLong(VERSION), body(document, type), memo);
    }

    private static <T> Body<T> body(Document document, Class<T> type) {
        if (document.get(BODY) instanceof String text) {
            byte[] json = text.getBytes(StandardCharsets.UTF_8);
            return new Body<>(Json.readStored(json, type), null, json);
        }
        RawBsonDocument bson = document.get(PACKED) instanceof Binary packed
                ? Packing.unpack(packed.getData(), document.getInteger(UNPACKED_BYTES))
                : document.get(BODY, RawBsonDocument.class);
        return new Body<>(BsonValues.read(bson, type), bson, null);
    }

    /** Whether a document has the fields that every format gives it. */
    public static boolean isOurs(Document document) {
        return document.get(VERSION) instanceof Long
                && document.get(FORMAT) instanceof Integer
                && (document.containsKey(BODY) || document.containsKey(PACKED));
    }

    /** A document's content for a backup: the JSON of format 1, or else BSON in base64. */
    public static String toText(Document document) {
        if (document.get(BODY) instanceof String json) {
            return json;
        }
        Document content = new Document(document);
        content.keySet().retainAll(CONTENT);
        ByteBuffer bson = new RawBsonDocument(content, CODECS.get(Document.class))
                .getByteBuffer()
                .asNIO();
        return StandardCharsets.US_ASCII
                .decode(Base64.getEncoder().encode(bson))
                .toString();
    }

    public static Document fromText(String id, int format, long version, String text) {
        Document document = new Document(ID, id).append(VERSION, version).append(FORMAT, format);
        if (format == TEXT_FORMAT) {
            return document.append(BODY, text);
        }
        document.putAll(new RawBsonDocument(Base64.getDecoder().decode(text)).decode(CODECS.get(Document.class)));
        return document;
    }
}
