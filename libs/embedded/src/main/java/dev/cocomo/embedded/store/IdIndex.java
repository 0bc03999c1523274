package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.MongoCollection;
import de.bwaldvogel.mongo.backend.EmptyIndex;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.exception.MongoServerError;
import java.util.List;
import org.h2.mvstore.MVMap;

/** Keeps {@code _id} unique. It stores nothing, because the documents are already keyed by it. */
final class IdIndex extends EmptyIndex<String> {
    static final String FIELD = "_id";
    private static final int BAD_VALUE = 2;
    private static final int DUPLICATE_KEY = 11000;

    private final MVMap<String, byte[]> documents;

    IdIndex(String name, List<IndexKey> keys, MVMap<String, byte[]> documents) {
        super(name, keys);
        this.documents = documents;
    }

    static String idOf(Document document) {
        if (document.get(FIELD) instanceof String id) {
            return id;
        }
        throw new MongoServerError(BAD_VALUE, "The embedded store takes only text as _id");
    }

    @Override
    public void checkAdd(Document document, MongoCollection<String> collection) {
        if (documents.containsKey(idOf(document))) {
            throw new MongoServerError(DUPLICATE_KEY, "DuplicateKey", "E11000 duplicate key: " + idOf(document));
        }
    }

    @Override
    public String getPosition(Document document) {
        return idOf(document);
    }

    @Override
    public String remove(Document document) {
        return idOf(document);
    }

    @Override
    public long getCount() {
        return documents.sizeAsLong();
    }
}
