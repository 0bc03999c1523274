package dev.cocomo.system.release;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.lt;
import static dev.cocomo.system.harness.Product.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import dev.cocomo.embedded.store.EmbeddedStore;
import dev.cocomo.system.harness.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bson.Document;

/** Kills a server in the middle of migrating a release's data folder. */
final class BrokenMigration {
    private static final int COPIES = 3000;

    private BrokenMigration() {}

    /** Adds revisions that no project has, so that the migration lasts long enough to be caught. */
    static void lengthen(Path data) {
        whileStopped(data, revisions -> {
            Document one = revisions.find().first();
            revisions.insertMany(IntStream.range(0, COPIES)
                    .mapToObj(n -> new Document(one).append("_id", "~" + (COPIES + n)))
                    .toList());
        });
    }

    static void killAndRestart(Product server) throws IOException {
        try (MongoClient client = connect(server)) {
            await().pollInterval(Duration.ofMillis(10))
                    .atMost(Duration.ofSeconds(45))
                    .until(() -> revisions(client)
                                    .find(eq("_id", "~" + COPIES))
                                    .first()
                                    .getInteger("format")
                            > 1);
        }
        server.kill();
        whileStopped(
                server.data(),
                revisions -> assertThat(revisions.countDocuments(and(gt("_id", "~"), eq("format", 1))))
                        .as("copies left to migrate")
                        .isBetween(1L, COPIES - 1L));
        server.restart();
    }

    static void awaitTheEnd(Product server) throws IOException {
        try (MongoClient client = connect(server)) {
            eventually(() -> assertThat(unmigrated(client)).isEmpty());
            assertThat(revisions(client).countDocuments(gt("_id", "~"))).isEqualTo(COPIES);
        }
    }

    private static List<String> unmigrated(MongoClient client) {
        List<String> names = new ArrayList<>();
        for (String service : List.of("estimation", "calibration", "maintenance", "portfolio")) {
            MongoDatabase database = client.getDatabase("cocomo_" + service);
            for (String name : database.listCollectionNames()) {
                var earlier = database.getCollection(name).find(lt("format", 2)).projection(new Document("_id", 1));
                if (!name.equals("published-collections") && earlier.first() != null) {
                    names.add(service + " " + name);
                }
            }
        }
        return names;
    }

    private static MongoClient connect(Product server) throws IOException {
        return MongoClients.create(Files.readString(server.data().resolve("store-address")));
    }

    private static void whileStopped(Path data, Consumer<MongoCollection<Document>> work) {
        try (EmbeddedStore store = EmbeddedStore.start(data.resolve("store"), 0);
                MongoClient client = MongoClients.create(store.connectionString())) {
            work.accept(revisions(client));
        }
    }

    private static MongoCollection<Document> revisions(MongoClient client) {
        return client.getDatabase("cocomo_estimation").getCollection("project-revisions");
    }
}
