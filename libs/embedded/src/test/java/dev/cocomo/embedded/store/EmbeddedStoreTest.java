package dev.cocomo.embedded.store;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.gte;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.MongoWriteException;
import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bson.Document;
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

    @Test
    void rangesAgreeWithASortedSet() {
        Random random = new Random(7);
        TreeSet<String> expected = new TreeSet<>();
        while (expected.size() < 300) {
            expected.add("k" + random.nextInt(1000));
        }
        things.insertMany(expected.stream().map(id -> new Document("_id", id)).toList());

        for (int i = 0; i < 40; i++) {
            String low = "k" + random.nextInt(50);
            String high = "k" + (500 + random.nextInt(500));
            assertThat(ids(things.find(and(gte("_id", low), lt("_id", high)))))
                    .containsExactlyElementsOf(expected.stream()
                            .filter(id -> id.compareTo(low) >= 0 && id.compareTo(high) < 0)
                            .toList());
            Document range = new Document("_id", new Document("$gt", low).append("$lt", high));
            List<String> inside = expected.stream()
                    .filter(id -> id.compareTo(low) > 0 && id.compareTo(high) < 0)
                    .toList();
            assertThat(ids(things.find(range).sort(Sorts.ascending("_id")).limit(20)))
                    .containsExactlyElementsOf(inside.stream().limit(20).toList());
            assertThat(ids(things.find(range).sort(Sorts.descending("_id"))))
                    .containsExactlyElementsOf(new TreeSet<>(inside).descendingSet());
        }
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
