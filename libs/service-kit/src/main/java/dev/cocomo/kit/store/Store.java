package dev.cocomo.kit.store;

import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import dev.cocomo.events.Event;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.health.StartupGate;
import dev.cocomo.kit.outbox.Outbox;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.bson.Document;

/** Opens a service's collections. */
@Singleton
public final class Store {
    /** A collection that has a document in it from the start of a restore to its end. */
    public static final String RESTORING = "restoring";

    /** A collection that names those whose migration has ended. */
    public static final String MIGRATIONS = "migrations";

    private final MongoClient client;
    private final StartupGate gate;
    private final Set<Service> inUse = ConcurrentHashMap.newKeySet();
    private final Outbox outbox;
    private final Migrations migrations;
    private final String databasePrefix;

    Store(MongoClient client, Outbox outbox, StartupGate gate, Migrations migrations, StoreSettings settings) {
        this.client = client;
        this.gate = gate;
        this.outbox = outbox;
        this.migrations = migrations;
        this.databasePrefix = settings.databasePrefix();
    }

    /**
     * Documents that nobody else needs to hear of. Opening them starts their migration, so the type must be their whole
     * value, and a bean that opens what an earlier release stored is a {@code @Startup} one.
     */
    public <T> Documents<T> open(Service service, String name, Class<T> type) {
        return new Documents<>(collection(service, name, type, false), type, false, null);
    }

    /** The same for many that are seldom read, such as old revisions. They are compressed, so no query sees inside. */
    public <T> Documents<T> openPacked(Service service, String name, Class<T> type) {
        return new Documents<>(collection(service, name, type, true), type, true, null);
    }

    /**
     * Documents that are published whenever they are written. The events must follow from the document alone and carry
     * its whole state: they can be sent more than once, and of several quick writes only the last may be sent. Open
     * these from a {@code @Startup} bean, so that what a crash left unsent goes out without waiting for a request.
     */
    public <T> Documents<T> openPublished(
            Service service, String name, Class<T> type, Function<Stored<T>, List<Event>> events) {
        var collection = collection(service, name, type, false);
        Publication<T> publication = new Publication<>(
                service, collection, type, events, outbox, new PublishedCollections(database(service)));
        outbox.watch(publication);
        return new Documents<>(collection, type, false, publication);
    }

    private MongoCollection<Document> collection(Service service, String name, Class<?> type, boolean packed) {
        migrations.add(new Migration(database(service), name, type, packed));
        return Envelope.collection(database(service), name);
    }

    public MongoDatabase database(Service service) {
        MongoDatabase database = client.getDatabase(databasePrefix + service.label());
        if (inUse.add(service)) {
            gate.waitFor("the " + service.label() + " database, with no restore unfinished", () -> isWhole(database));
        }
        return database;
    }

    private static boolean isWhole(MongoDatabase database) {
        try {
            return database.getCollection(RESTORING).find().first() == null;
        } catch (MongoException e) {
            return false;
        }
    }
}
