package dev.cocomo.kit.store;

import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lte;
import static dev.cocomo.kit.store.Envelope.ID;
import static dev.cocomo.kit.store.Envelope.UNSENT;
import static dev.cocomo.kit.store.Envelope.VERSION;

import com.mongodb.WriteConcern;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import dev.cocomo.events.Event;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.event.Records;
import dev.cocomo.kit.event.TraceParent;
import dev.cocomo.kit.outbox.Outbox;
import dev.cocomo.kit.outbox.OutboxSource;
import dev.cocomo.kit.outbox.Unsent;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/** The outbox's side of a published collection: the {@code unsent} mark, and the events that a document stands for. */
final class Publication<T> implements OutboxSource {
    /** Losing the removal of a mark costs only a duplicate, so it need not wait for the disk. */
    private static final WriteConcern UNSYNCED = WriteConcern.W1.withJournal(false);

    private final Service service;
    private final MongoCollection<Document> collection;
    private final Class<T> type;
    private final Function<Stored<T>, List<Event>> events;
    private final Outbox outbox;
    private final PublishedCollections published;
    private boolean indexed;

    Publication(
            Service service,
            MongoCollection<Document> collection,
            Class<T> type,
            Function<Stored<T>, List<Event>> events,
            Outbox outbox,
            PublishedCollections published) {
        this.published = published;
        this.service = service;
        this.collection = collection;
        this.type = type;
        this.events = events;
        this.outbox = outbox;
    }

    /** Marks a document that is about to be written. */
    Unsent mark(Document document, Stored<T> stored, byte[] body) {
        Instant now = outbox.now();
        document.append(UNSENT, now.toEpochMilli());
        String trace = TraceParent.current();
        if (trace != null) {
            document.append(Envelope.TRACE, trace);
        }
        return unsent(stored, body, now, trace);
    }

    void announce(List<Unsent> written) {
        outbox.offer(written);
    }

    @Override
    public void publishTo(String topicsIdentity) {
        index();
        published.publishTo(collection.getNamespace().getCollectionName(), topicsIdentity, outbox.now());
    }

    private void index() {
        if (!indexed) {
            collection.createIndex(Indexes.ascending(UNSENT), new IndexOptions().sparse(true));
            indexed = true;
        }
    }

    @Override
    public List<Unsent> markedBy(Instant time, int limit) {
        index();
        return collection
                .find(lte(UNSENT, time.toEpochMilli()))
                .limit(limit)
                .map(this::unsent)
                .into(new ArrayList<>());
    }

    @Override
    public List<Unsent> clear(List<Unsent> sent) {
        List<UpdateOneModel<Document>> updates = sent.stream()
                .map(entry -> new UpdateOneModel<Document>(
                        new Document(ID, entry.id()).append(VERSION, entry.version()),
                        Updates.combine(Updates.unset(UNSENT), Updates.unset(Envelope.TRACE))))
                .toList();
        int matched = collection
                .withWriteConcern(UNSYNCED)
                .bulkWrite(updates, new BulkWriteOptions().ordered(false))
                .getMatchedCount();
        List<Unsent> newer = new ArrayList<>();
        if (matched < sent.size()) {
            Map<String, Long> versions = sent.stream().collect(Collectors.toMap(Unsent::id, Unsent::version));
            for (Document document : collection.find(in(ID, versions.keySet()))) {
                if (!document.getLong(VERSION).equals(versions.get(document.getString(ID)))) {
                    newer.add(unsent(document));
                }
            }
        }
        return newer;
    }

    private Unsent unsent(Document document) {
        long since = Objects.requireNonNullElse(
                document.getLong(UNSENT), outbox.now().toEpochMilli());
        return unsent(
                Envelope.unwrap(document, type),
                document.getString(Envelope.BODY).getBytes(StandardCharsets.UTF_8),
                Instant.ofEpochMilli(since),
                document.getString(Envelope.TRACE));
    }

    @SuppressWarnings("ReferenceEquality") // An event that is the stored value itself reuses its JSON.
    private Unsent unsent(Stored<T> stored, byte[] body, Instant since, @Nullable String trace) {
        var records = events.apply(stored).stream()
                .map(event -> Records.of(
                        service,
                        event,
                        stored.id() + "@" + stored.version(),
                        since,
                        event.data() == stored.value() ? body : Json.write(event.data())))
                .map(record -> TraceParent.stamp(record, trace))
                .toList();
        return new Unsent(this, stored.id(), stored.version(), since, records);
    }
}
