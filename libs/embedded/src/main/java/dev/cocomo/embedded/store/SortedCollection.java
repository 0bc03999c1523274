package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.AbstractMongoCollection;
import de.bwaldvogel.mongo.backend.ArrayFilters;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.DocumentWithPosition;
import de.bwaldvogel.mongo.backend.QueryResult;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.oplog.Oplog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Documents kept as BSON in {@code _id} order, so that a page of them costs the same however many there are. */
final class SortedCollection extends AbstractMongoCollection<String> {
    private static final Set<String> PLAIN_UPDATES = Set.of("$set", "$unset");

    private final Shelf documents;
    private final StoreFile file;

    /** The paths that the update in progress changes. The library passes nothing on from there to its query. */
    private @Nullable List<String> updating;

    SortedCollection(
            MongoDatabase database,
            String name,
            CollectionOptions options,
            Shelf documents,
            StoreFile file,
            CursorRegistry cursors) {
        super(database, name, options, cursors);
        this.documents = documents;
        this.file = file;
    }

    @Override
    protected QueryResult queryDocuments(
            Document query, @Nullable Document order, int skip, int limit, int batch, @Nullable Document fields) {
        return query(query, order, skip, limit, fields, false);
    }

    /** @param toClient whether the result goes straight into a reply, and not to the library */
    private QueryResult query(
            Document query,
            @Nullable Document order,
            int skip,
            int limit,
            @Nullable Document fields,
            boolean toClient) {
        Object condition = query.get(IdIndex.FIELD);
        int direction = order != null && order.size() == 1 && order.get(IdIndex.FIELD) instanceof Number number
                ? number.intValue()
                : 0;
        Optional<Stream<String>> indexed = condition != null || direction != 0
                ? Optional.empty()
                : getIndexes().stream()
                        .filter(index -> index.canHandle(query))
                        .findFirst()
                        .map(index ->
                                StreamSupport.stream(index.getPositions(query).spliterator(), false));
        Optional<Stream<String>> ids = indexed.or(() -> IdSelection.of(condition, direction < 0, documents.ids()));
        if (ids.isEmpty()) {
            return super.queryDocuments(query, order, skip, limit, 0, fields);
        }
        Document rest = query.clone();
        rest.remove(IdIndex.FIELD);
        Shelf.Use use = use(rest, order, fields, toClient);
        return matchDocumentsFromStream(
                ids.get().map(id -> documents.get(id, use)),
                rest,
                direction == 0 ? order : null,
                skip,
                limit,
                0,
                fields);
    }

    /** A command may look into any field, unless it is plain to see which. */
    private Shelf.Use use(Document query, @Nullable Document order, @Nullable Document fields, boolean toClient) {
        List<String> paths = new ArrayList<>(query.keySet());
        if (order != null) {
            paths.addAll(order.keySet());
        }
        boolean passedOn = toClient && (fields == null || fields.isEmpty());
        if (updating != null) {
            paths.addAll(updating);
        } else if (fields != null
                && !fields.isEmpty()
                && fields.values().stream().allMatch(Integer.valueOf(1)::equals)) {
            paths.addAll(fields.keySet());
        } else if (!passedOn) {
            return Shelf.Use.ANY;
        }
        return new Shelf.Use(field -> reaches(paths, field), passedOn);
    }

    private static boolean reaches(List<String> paths, String field) {
        for (String path : paths) {
            if (path.startsWith("$") || path.startsWith(field)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Document updateDocuments(
            Document selector, Document update, ArrayFilters filters, boolean multi, boolean upsert, Oplog oplog) {
        if (update.keySet().stream().noneMatch(key -> key.startsWith("$"))) {
            updating = List.of();
        } else if (PLAIN_UPDATES.containsAll(update.keySet())) {
            updating = update.values().stream()
                    .flatMap(change -> ((Document) change).keySet().stream())
                    .toList();
        }
        try {
            return super.updateDocuments(selector, update, filters, multi, upsert, oplog);
        } finally {
            updating = null;
        }
    }

    @Override
    protected QueryResult matchDocuments(
            Document query, Document order, int skip, int limit, int batch, Document fields) {
        return matchDocumentsFromStream(
                IdSelection.all(documents.ids()).map(this::getDocument), query, order, skip, limit, batch, fields);
    }

    /**
     * The whole result, read as it is consumed. The library updates, deletes and counts through this and follows no
     * cursor, so only a client's {@code find} may cut it into replies.
     */
    @Override
    @SuppressWarnings("StreamToIterable") // Every result is read once.
    protected QueryResult matchDocumentsFromStream(
            Document query,
            Stream<Document> candidates,
            int skip,
            int limit,
            int batch,
            @Nullable Comparator<Document> order,
            @Nullable Document fields) {
        // A document may have been deleted since its id was selected.
        Stream<Document> matched = candidates.filter(each -> each != null && documentMatchesQuery(each, query));
        Stream<Document> result = (order == null ? matched : matched.sorted(order))
                .skip(Math.max(0, skip))
                .limit(limit > 0 ? limit : Long.MAX_VALUE)
                .map(each -> fields == null ? each : project(each, fields));
        return new QueryResult(result::iterator);
    }

    /** The library offers its projection in no other way. */
    private Document project(Document document, Document fields) {
        return super.matchDocumentsFromStream(new Document(), Stream.of(document), 0, 0, 0, null, fields)
                .iterator()
                .next();
    }

    /** What a client's {@code find} command selects. */
    Iterator<Document> find(Document command) {
        return query(
                        (Document) command.getOrDefault("filter", new Document()),
                        (Document) command.get("sort"),
                        ((Number) command.getOrDefault("skip", 0)).intValue(),
                        ((Number) command.getOrDefault("limit", 0)).intValue(),
                        (Document) command.get("projection"),
                        true)
                .iterator();
    }

    @Override
    protected Stream<DocumentWithPosition<String>> streamAllDocumentsWithPosition() {
        return IdSelection.all(documents.ids()).map(id -> new DocumentWithPosition<>(getDocument(id), id));
    }

    @Override
    protected @Nullable Document getDocument(String id) {
        return documents.get(id, Shelf.Use.ANY);
    }

    @Override
    protected String addDocumentInternal(Document document) {
        // The server's own catalogue of indexes has no id field.
        String id = getIdField() == null ? UUID.randomUUID().toString() : String.valueOf(document.get(getIdField()));
        documents.put(id, document);
        return id;
    }

    @Override
    protected void handleUpdate(String id, Document before, Document after) {
        documents.put(id, after);
        file.spill();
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
        return documents.ids().size();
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
