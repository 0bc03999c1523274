package dev.cocomo.kit.backup;

import com.mongodb.ReadPreference;
import com.mongodb.WriteConcern;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoDatabase;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.PublishedCollections;
import dev.cocomo.kit.store.Store;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The databases of the four services, reached from outside them. */
public record Installation(MongoClient client, String databasePrefix) {
    /** Readers before the services they follow, so that a copy made during writes has no view ahead of its source. */
    static final List<Service> READERS_FIRST =
            List.of(Service.PORTFOLIO, Service.MAINTENANCE, Service.CALIBRATION, Service.ESTIMATION);

    MongoDatabase database(Service service) {
        return client.getDatabase(databasePrefix + service.label())
                .withReadPreference(ReadPreference.primary())
                .withWriteConcern(WriteConcern.MAJORITY.withJournal(true));
    }

    /** The collections that hold a service's data, as against the kit's notes about this one installation. */
    List<String> collections(Service service) {
        return database(service).listCollectionNames().into(new ArrayList<>()).stream()
                .filter(Installation::holdsData)
                .sorted()
                .toList();
    }

    static boolean holdsData(String collection) {
        return !collection.startsWith("system.")
                && !collection.equals(PublishedCollections.NAME)
                && !collection.equals(Store.MIGRATIONS)
                && !collection.equals(Store.RESTORING);
    }

    boolean isHalfRestored() {
        return READERS_FIRST.stream()
                .anyMatch(service ->
                        database(service).getCollection(Store.RESTORING).find().first() != null);
    }

    /** Has every published document sent to Kafka again, and returns how many there are. */
    public long republish(Instant now) {
        return READERS_FIRST.stream()
                .mapToLong(service -> new PublishedCollections(database(service)).markAll(now))
                .sum();
    }
}
