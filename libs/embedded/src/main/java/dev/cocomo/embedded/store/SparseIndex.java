package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.MongoCollection;
import de.bwaldvogel.mongo.backend.EmptyIndex;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.bson.Document;
import java.util.List;
import java.util.Set;
import org.h2.mvstore.MVMap;

/** The ids of the documents that have a certain field, so that a range query on a rare field reads only those. */
final class SparseIndex extends EmptyIndex<String> {
    private static final Set<String> RANGES = Set.of("$lt", "$lte", "$gt", "$gte");
    private static final byte[] PRESENT = {};

    private final String field;
    private final MVMap<String, byte[]> ids;
    private final boolean isNew;

    SparseIndex(String name, List<IndexKey> keys, StoreFile file, String map) {
        super(name, keys);
        this.field = keys.get(0).getKey();
        this.isNew = !file.hasMap(map);
        this.ids = file.map(map);
    }

    @Override
    public boolean canHandle(Document query) {
        return query.get(field) instanceof Document condition
                && condition.keySet().stream().anyMatch(RANGES::contains);
    }

    @Override
    public Iterable<String> getPositions(Document query) {
        return () -> IdSelection.all(ids).iterator();
    }

    @Override
    public void add(Document document, String id, MongoCollection<String> collection) {
        if (document.containsKey(field)) {
            ids.putIfAbsent(id, PRESENT);
        } else {
            ids.remove(id);
        }
    }

    @Override
    public void updateInPlace(Document before, Document after, String id, MongoCollection<String> collection) {
        add(after, id, collection);
    }

    @Override
    public String remove(Document document) {
        String id = IdIndex.idOf(document);
        ids.remove(id);
        return id;
    }

    /** An index that says it is empty is filled from the whole collection, which only a new one needs. */
    @Override
    public boolean isEmpty() {
        return isNew;
    }

    @Override
    public void drop() {
        ids.getStore().removeMap(ids);
    }
}
