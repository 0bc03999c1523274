package dev.cocomo.kit.store;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lte;
import static dev.cocomo.kit.store.Envelope.ID;
import static dev.cocomo.kit.store.Envelope.VERSION;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.bulk.BulkWriteError;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.WriteModel;
import dev.cocomo.kit.Batches;
import dev.cocomo.kit.outbox.Unsent;
import dev.cocomo.kit.retry.Retry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/**
 * A collection of records, reached by id or by a range of ids: the two ways that are quick on every MongoDB, the
 * embedded one included. Each write is atomic, conditional and durable when it returns.
 */
public final class Documents<T> {
    private static final int IDS_A_QUERY = 1000;

    private final MongoCollection<Document> collection;
    private final Class<T> type;
    private final boolean packed;
    private final @Nullable Publication<T> publication;

    Documents(
            MongoCollection<Document> collection, Class<T> type, boolean packed, @Nullable Publication<T> publication) {
        this.collection = collection;
        this.type = type;
        this.packed = packed;
        this.publication = publication;
    }

    public Optional<Stored<T>> find(String id) {
        return Optional.ofNullable(collection.find(eq(ID, id)).first()).map(this::unwrap);
    }

    public Optional<T> value(String id) {
        return find(id).map(Stored::value);
    }

    /** The document's version without reading its value, or 0 if there is none. */
    public long version(String id) {
        return versions(List.of(id)).getOrDefault(id, 0L);
    }

    /** The same for those of the ids that exist. */
    public Map<String, Long> versions(Collection<String> ids) {
        Map<String, Long> found = new HashMap<>();
        for (List<String> part : Iterables.partition(ids, IDS_A_QUERY)) {
            collection
                    .find(in(ID, part))
                    .projection(Projections.include(VERSION))
                    .forEach(document -> found.put(document.getString(ID), document.getLong(VERSION)));
        }
        return found;
    }

    /** Those of the ids that exist, all in memory at once: for many that may be large, see {@link #findInParts}. */
    public Map<String, Stored<T>> findAll(Collection<String> ids) {
        List<String> wanted = ids.stream().sorted().toList();
        Map<String, Stored<T>> found = new HashMap<>();
        for (List<String> part : Lists.partition(wanted, IDS_A_QUERY)) {
            collection.find(in(ID, part)).forEach(document -> found.put(document.getString(ID), unwrap(document)));
        }
        return found;
    }

    /** Hands over the ids in parts that fit in memory, each with those of its documents that exist. */
    public void findInParts(Collection<String> ids, BiConsumer<Set<String>, Map<String, Stored<T>>> work) {
        Set<String> rest = new TreeSet<>(ids);
        while (!rest.isEmpty()) {
            Part<T> part = takePart(rest);
            work.accept(part.ids(), part.found());
        }
    }

    /** Those of the ids that exist, read in such parts as the stream is consumed. */
    public Stream<Stored<T>> findEach(Collection<String> ids) {
        Set<String> rest = new TreeSet<>(ids);
        return Stream.iterate(rest, left -> !left.isEmpty(), left -> left)
                .flatMap(left -> takePart(left).found().values().stream());
    }

    private record Part<T>(Set<String> ids, Map<String, Stored<T>> found) {}

    private Part<T> takePart(Set<String> rest) {
        List<String> asked = rest.stream().limit(IDS_A_QUERY).toList();
        Map<String, Stored<T>> found = new HashMap<>();
        try (MongoCursor<Document> cursor = collection.find(in(ID, asked)).cursor()) {
            Batches.next(cursor, IDS_A_QUERY, Envelope::size)
                    .forEach(document -> found.put(document.getString(ID), unwrap(document)));
            Set<String> ids = Set.copyOf(cursor.hasNext() ? found.keySet() : asked);
            ids.forEach(rest::remove);
            return new Part<>(ids, found);
        }
    }

    /** Every document whose id starts with {@code prefix}, in id order, read as the stream is consumed. */
    public Stream<Stored<T>> scan(String prefix) {
        return scan(prefix, null);
    }

    /** The same, from just after an id. */
    public Stream<Stored<T>> scan(String prefix, @Nullable String afterId) {
        return new IdRange(prefix, false).read(collection, afterId).map(this::unwrap);
    }

    /** The same in reverse order, from just before an id. */
    public Stream<Stored<T>> scanBackwards(String prefix, @Nullable String beforeId) {
        return new IdRange(prefix, true).read(collection, beforeId).map(this::unwrap);
    }

    /** The same documents read as a record that has only some of the components, which is quicker. Not for writing. */
    public <P> Documents<P> as(Class<P> part) {
        return new Documents<>(collection, part, packed, null);
    }

    /** Hands over the id and version of every document, without reading the values. */
    public void forEachVersion(ObjLongConsumer<String> each) {
        versions().forEach(document -> each.accept(document.getString(ID), document.getLong(VERSION)));
    }

    /** Has the events of the chosen documents of a published collection sent again. */
    public void republish(Predicate<String> chosen) {
        Iterators.partition(ids().filter(chosen).iterator(), IDS_A_QUERY)
                .forEachRemaining(Objects.requireNonNull(publication, "publication")::markAgain);
    }

    /** The versions of a published collection's documents whose events have yet to reach Kafka; of 1,000 at most. */
    public Map<String, Long> unsentVersions() {
        Map<String, Long> found = new HashMap<>();
        collection
                .find(lte(Envelope.UNSENT, Long.MAX_VALUE))
                .projection(Projections.include(VERSION))
                .limit(IDS_A_QUERY)
                .forEach(document -> found.put(document.getString(ID), document.getLong(VERSION)));
        return found;
    }

    /** Every id, in order, without reading the values. */
    public Stream<String> ids() {
        return versions().map(document -> document.getString(ID));
    }

    private Stream<Document> versions() {
        return new IdRange("", false).readField(collection, VERSION);
    }

    public long count() {
        return collection.estimatedDocumentCount();
    }

    /** Reads, changes and writes one document, starting again if another writer came between. Equal values are not written. */
    public Stored<T> update(String id, Function<Optional<T>, T> change) {
        return Retry.onConflict(id, () -> {
            Optional<Stored<T>> current = find(id);
            T next = change.apply(current.map(Stored::value));
            if (current.isPresent() && current.get().value().equals(next)) {
                return current;
            }
            Write<T> write = current.map(stored -> stored.replaceWith(next)).orElseGet(() -> Write.create(id, next));
            return write(write) ? Optional.of(write.result()) : Optional.empty();
        });
    }

    /** Returns false, having written nothing, if the document is no longer at the expected version. */
    public boolean write(Write<T> write) {
        return writeAll(List.of(write)).isEmpty();
    }

    /**
     * Writes many documents in one round trip; each succeeds or fails alone. A document that was deleted meanwhile is
     * created again, so keep a tombstone where that would be wrong. One that is too large refuses them all before
     * any is written; {@link Write#checked} finds it first.
     *
     * @return the ids that were not written because another writer came first
     */
    public Set<String> writeAll(List<Write<T>> writes) {
        List<WriteModel<Document>> models = new ArrayList<>(writes.size());
        List<Unsent> unsent = new ArrayList<>();
        for (Write<T> write : writes) {
            Document document = Envelope.wrap(write, packed);
            if (publication != null) {
                unsent.add(publication.mark(document, write.checked().result()));
            }
            models.add(conditional(write, document));
        }
        Set<String> lost = send(models, writes);
        if (publication != null) {
            unsent.removeIf(entry -> lost.contains(entry.id()));
            publication.announce(unsent);
        }
        return lost;
    }

    /** As {@link #writeAll} for writes from {@link Stored#replaceMemo}. Versions stay, and nothing is published. */
    public Set<String> writeMemos(List<Write<T>> writes) {
        List<WriteModel<Document>> models = new ArrayList<>();
        for (Write<T> write : writes) {
            models.add(new UpdateOneModel<>(
                    condition(write), Envelope.setting(write, packed), new UpdateOptions().upsert(true)));
        }
        return send(models, writes);
    }

    private static WriteModel<Document> conditional(Write<?> write, Document document) {
        return write.expectedVersion() == 0
                ? new InsertOneModel<>(document)
                : new ReplaceOneModel<>(condition(write), document, new ReplaceOptions().upsert(true));
    }

    /** An upsert that does not match this collides with the existing id, which tells the losers apart. */
    private static Document condition(Write<?> write) {
        return new Document(ID, write.id())
                .append(VERSION, write.expectedVersion())
                .append(Envelope.MEMO_VERSION, write.expectedMemo() == 0 ? null : write.expectedMemo());
    }

    private Set<String> send(List<WriteModel<Document>> models, List<Write<T>> writes) {
        if (models.isEmpty()) {
            return Set.of();
        }
        Set<String> lost = new HashSet<>();
        try {
            collection.bulkWrite(models, new BulkWriteOptions().ordered(false));
        } catch (MongoBulkWriteException e) {
            if (e.getWriteConcernError() != null) {
                throw e;
            }
            for (BulkWriteError error : e.getWriteErrors()) {
                if (error.getCategory() != ErrorCategory.DUPLICATE_KEY) {
                    throw e;
                }
                lost.add(writes.get(error.getIndex()).id());
            }
        }
        return lost;
    }

    /** Removes a document and publishes nothing; to announce a deletion, write a tombstone instead. */
    public boolean delete(String id) {
        return collection.deleteOne(eq(ID, id)).getDeletedCount() > 0;
    }

    /** Removes up to a few thousand documents, one by one rather than atomically. */
    public void deleteAll(List<String> ids) {
        collection.deleteMany(in(ID, ids));
    }

    /** Removes every document whose id starts with {@code prefix}, one by one rather than atomically. */
    public long deleteAll(String prefix) {
        return collection.deleteMany(new IdRange(prefix, false).filter(null)).getDeletedCount();
    }

    private Stored<T> unwrap(Document document) {
        return Envelope.unwrap(document, type);
    }
}
