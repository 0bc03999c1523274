package dev.cocomo.embedded.store;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.in;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.MongoException;
import com.mongodb.MongoWriteException;
import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Updates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.h2.store.fs.FilePath;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedStoreTest {
    @TempDir
    Path folder;

    private EmbeddedStore store;
    private MongoClient client;
    private MongoCollection<Document> things;

    @BeforeEach
    void start() {
        store = EmbeddedStore.start(folder, 0);
        client = MongoClients.create(store.connectionString());
        things = client.getDatabase("test").getCollection("things");
    }

    @AfterEach
    void stop() {
        client.close();
        store.close();
    }

    /** Version 7.10 of the Node.js driver, for one, needs wire version 9. */
    @Test
    void announcesAProtocolThatCurrentDriversAccept() {
        things.insertOne(new Document("_id", "a"));

        assertThat(client.getClusterDescription().getServerDescriptions())
                .singleElement()
                .satisfies(server -> assertThat(server.getMaxWireVersion()).isGreaterThanOrEqualTo(9));
    }

    @Test
    void aFullDiskRefusesWritesAndPingsUntilThereIsRoomAgain() {
        stop();
        FilePath.register(new SmallDisk());
        store = EmbeddedStore.open("small:" + folder.resolve("documents.mv"), 0);
        client = MongoClients.create(store.connectionString());
        MongoCollection<Document> kept = client.getDatabase("test").getCollection("things");
        Runnable ping = () -> client.getDatabase("admin").runCommand(new Document("ping", 1));
        kept.insertOne(new Document("_id", "before"));

        SmallDisk.full = true;
        try {
            for (int attempt = 0; attempt < 3; attempt++) {
                assertThatThrownBy(
                                () -> kept.insertOne(new Document("_id", "refused").append("body", "x".repeat(50_000))))
                        .isInstanceOf(MongoException.class);
                assertThatThrownBy(ping::run).isInstanceOf(MongoException.class);
            }
        } finally {
            SmallDisk.full = false;
        }

        ping.run();
        kept.insertOne(new Document("_id", "later"));
        assertThat(ids(kept.find())).containsExactly("before", "later");
        stop();
        start();
        assertThat(ids(things.find())).containsExactly("before", "later");
    }

    @Test
    void refusesASecondDocumentWithTheSameId() {
        things.insertOne(new Document("_id", "a").append("n", 1));

        assertThatThrownBy(() -> things.insertOne(new Document("_id", "a")))
                .isInstanceOfSatisfying(
                        MongoWriteException.class, e -> assertThat(e.getCode()).isEqualTo(11000));
        assertThat(ids(things.find(and(in("_id", "a", "b"), eq("n", 1))))).containsExactly("a");
    }

    @Test
    void keepsDocumentsAndSparseIndexesAcrossARestart() {
        things.insertOne(new Document("_id", "before-index").append("mark", 1));
        things.createIndex(Indexes.ascending("mark"), new IndexOptions().sparse(true));
        things.insertMany(List.of(
                new Document("_id", "cleared").append("mark", 2),
                new Document("_id", "deleted").append("mark", 3),
                new Document("_id", "marked-later")));
        things.updateOne(eq("_id", "cleared"), Updates.unset("mark"));
        things.updateOne(eq("_id", "marked-later"), Updates.set("mark", 4));
        things.deleteOne(eq("_id", "deleted"));

        stop();
        start();

        assertThat(ids(things.find(gt("mark", 0)))).containsExactly("before-index", "marked-later");
        assertThat(things.estimatedDocumentCount()).isEqualTo(3);
    }

    @Test
    void aResultLargerThanOneMessageArrivesWhole() {
        String megabyte = "x".repeat(1 << 20);
        things.insertMany(IntStream.range(10, 60)
                .mapToObj(n -> new Document("_id", "k" + n).append("body", megabyte))
                .toList());

        assertThat(ids(things.find())).hasSize(50).isSorted();
    }

    @Test
    void aCursorReadsDocumentsOnlyWhenTheyAreAskedFor() {
        List<String> all = List.of("a", "b", "c", "d", "e");
        for (Bson filter : List.of(in("_id", all), gt("_id", ""))) {
            things.insertMany(all.stream().map(id -> new Document("_id", id)).toList());
            try (MongoCursor<Document> cursor = things.find(filter).batchSize(1).cursor()) {
                things.deleteMany(new Document());

                // The first reply, and the one document that the store has looked ahead to.
                assertThat(cursor).toIterable().hasSize(2);
            }
        }
    }

    @Test
    void aDroppedDatabaseStaysEmpty() {
        things.insertOne(new Document("_id", "a"));
        stop();
        start();

        client.getDatabase("test").drop();
        things.insertOne(new Document("_id", "b"));

        assertThat(ids(things.find())).containsExactly("b");
    }

    private static List<String> ids(FindIterable<Document> found) {
        return found.map(document -> document.getString("_id")).into(new ArrayList<>());
    }
}
