package dev.cocomo.kit.store;

import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.event.TraceParent;
import dev.cocomo.kit.problem.RefusedException;
import java.nio.charset.StandardCharsets;
import org.bson.Document;

/**
 * The fields that every stored document has. The value is JSON text in {@code body}, so that users' words never become
 * field names and the store has nothing to parse.
 */
public final class Envelope {
    public static final String ID = "_id";
    public static final String FORMAT = "format";
    public static final String VERSION = "version";
    public static final String BODY = "body";
    /** When the document was written, for as long as its events have not reached Kafka. */
    public static final String UNSENT = "unsent";

    /** Why the last attempt to send the document's events failed, if it was their own fault. */
    static final String REFUSED = "refused";

    /** The trace that wrote the document, for as long as it is unsent. */
    public static final String TRACE = TraceParent.NAME;

    public static final int FORMAT_VERSION = 1;

    /** Leaves room for the same value to travel as one Kafka record. */
    private static final int MAX_MIB = 7;

    private Envelope() {}

    static byte[] body(Write<?> write) {
        byte[] json =
                write.json() == null ? Json.write(write.value()) : write.json().getBytes(StandardCharsets.UTF_8);
        if (json.length > MAX_MIB * 1024 * 1024) {
            throw RefusedException.tooLarge("'" + write.id() + "' would take more than " + MAX_MIB + " MiB to store");
        }
        return json;
    }

    /** Near enough to bound a batch. A document that was read without its body counts for nothing. */
    static long size(Document document) {
        return document.get(BODY) instanceof String body ? body.length() : 0;
    }

    static Document wrap(Stored<?> stored, byte[] body) {
        return new Document(ID, stored.id())
                .append(FORMAT, FORMAT_VERSION)
                .append(VERSION, stored.version())
                .append(BODY, new String(body, StandardCharsets.UTF_8));
    }

    static <T> Stored<T> unwrap(Document document, Class<T> type) {
        String id = document.getString(ID);
        if (document.getInteger(FORMAT) > FORMAT_VERSION) {
            throw RefusedException.unavailable("'" + id + "' was stored by a later release; upgrade this service");
        }
        String json = document.getString(BODY);
        return new Stored<>(id, document.getLong(VERSION), Json.readStored(json, type), json);
    }
}
