package dev.cocomo.kit.store;

import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lte;
import static dev.cocomo.kit.store.Envelope.ID;
import static dev.cocomo.kit.store.Envelope.UNSENT;
import static dev.cocomo.kit.store.Envelope.VERSION;

import com.mongodb.WriteConcern;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import dev.cocomo.events.Event;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.Batches;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.event.Records;
import dev.cocomo.kit.event.TraceParent;
import dev.cocomo.kit.outbox.Outbox;
import dev.cocomo.kit.outbox.OutboxSource;
import dev.cocomo.kit.outbox.Unsent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/** The outbox's side of a published collection: the {@code unsent} mark, and the events that a document stands for. */
final class Publication<T> implements OutboxSource {
    /**
     * Losing the removal of a mark costs only a duplicate, so it need not wait for the disk. It must reach a majority, or
     * the next sweep, which reads by majority, would find the mark still there.
     */
    private static final WriteConcern UNSYNCED = WriteConcern.MAJORITY.withJournal(false);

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
    Unsent mark(Document document, Stored<T> stored) {
        Instant now = outbox.now();
        document.append(UNSENT, now.toEpochMilli());
        String trace = TraceParent.current();
        if (trace != null) {
            document.append(Envelope.TRACE, trace);
        }
        return unsent(stored, now, trace);
    }

    @Override
    public String name() {
        return collection.getNamespace().getFullName();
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
    public Marked markedBy(Instant time, int limit) {
        index();
        try (MongoCursor<Document> cursor = collection
                .find(lte(UNSENT, time.toEpochMilli()))
                .limit(limit + 1)
                .cursor()) {
            List<Unsent> batch = new ArrayList<>();
            Batches.next(cursor, limit, Envelope::size)
                    .forEach(document -> read(document).ifPresent(batch::add));
            return new Marked(batch, cursor.hasNext());
        }
    }

    @Override
    public void postpone(String id, long version, Instant until, String reason) {
        collection.updateOne(
                new Document(ID, id).append(VERSION, version),
                Updates.combine(Updates.set(UNSENT, until.toEpochMilli()), Updates.set(Envelope.REFUSED, reason)));
    }

    /** Has documents sent again. */
    void markAgain(List<String> ids) {
        collection.updateMany(in(ID, ids), Updates.set(UNSENT, outbox.now().toEpochMilli()));
    }

    @Override
    public void clear(List<Unsent> sent, Predicate<Unsent> resend) {
        List<UpdateOneModel<Document>> updates = sent.stream()
                .map(entry -> new UpdateOneModel<Document>(
                        new Document(ID, entry.id()).append(VERSION, entry.version()),
                        Updates.combine(
                                Updates.unset(UNSENT), Updates.unset(Envelope.TRACE), Updates.unset(Envelope.REFUSED))))
                .toList();
        int matched = collection
                .withWriteConcern(UNSYNCED)
                .bulkWrite(updates, new BulkWriteOptions().ordered(false))
                .getMatchedCount();
        if (matched == sent.size()) {
            return;
        }
        Map<String, Long> versions = sent.stream().collect(Collectors.toMap(Unsent::id, Unsent::version));
        for (Document document : collection.find(in(ID, versions.keySet()))) {
            String id = document.getString(ID);
            if (!document.getLong(VERSION).equals(versions.get(id))
                    && !read(document).map(resend::test).orElse(true)) {
                markAgain(List.of(id));
            }
        }
    }

    /** A document that gives no events, such as a damaged one, must not hold back the others. */
    private Optional<Unsent> read(Document document) {
        try {
            return Optional.of(unsent(document));
        } catch (RuntimeException e) {
            outbox.refuse(
                    this, document.getString(ID), document.getLong(VERSION), "it cannot be read: " + e.getMessage());
            return Optional.empty();
        }
    }

    private Unsent unsent(Document document) {
        long since = Objects.requireNonNullElse(
                document.getLong(UNSENT), outbox.now().toEpochMilli());
        return unsent(Envelope.unwrap(document, type), Instant.ofEpochMilli(since), document.getString(Envelope.TRACE));
    }

    @SuppressWarnings("ReferenceEquality") // An event that is the stored value itself reuses its JSON.
    private Unsent unsent(Stored<T> stored, Instant since, @Nullable String trace) {
        List<Event> all = events.apply(stored);
        // An event's id is its type and this name, so several of one type are told apart by their keys.
        boolean alike =
                all.size() > 1 && all.stream().map(Event::type).distinct().count() < all.size();
        var records = all.stream()
                .map(event -> Records.of(
                        service,
                        event,
                        stored.id() + "@" + stored.version() + (alike ? "/" + event.key() : ""),
                        since,
                        event.data() == stored.value() ? stored.body().json() : Json.write(event.data())))
                .map(record -> TraceParent.stamp(record, trace))
                .toList();
        return new Unsent(this, stored.id(), stored.version(), since, records);
    }
}
