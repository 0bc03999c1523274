package dev.cocomo.kit.store;

import static com.mongodb.client.model.Filters.eq;
import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import org.bson.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class MigrationTest extends ServiceTest {
    record Tagged(Map<String, Integer> tags) {}

    /** Lets another writer come between the migration's read and its write. */
    record Interrupting(Map<String, Integer> tags) {
        static final Queue<Runnable> WHILE_READ = new ArrayDeque<>();

        Interrupting {
            Optional.ofNullable(WHILE_READ.poll()).ifPresent(Runnable::run);
        }
    }

    private static final String NAME = "tagged";
    private static final int COUNT = 450;

    @Inject
    MongoClient client;

    private MongoDatabase database;
    private MongoCollection<Document> raw;

    @BeforeEach
    void fill() {
        database = client.getDatabase(uniqueId("migrated"));
        raw = database.getCollection(NAME);
        raw.insertMany(IntStream.range(0, COUNT)
                .mapToObj(n -> inFormat1("d" + (1000 + n), "{\"tags\": {\"$a.b\": " + n + "}}"))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneThatBreaksOffLeavesAllReadableAndTheNextFinishes(boolean packed) {
        Documents<Tagged> documents = new Documents<>(Envelope.collection(database, NAME), Tagged.class, packed, null);
        List<Stored<Tagged>> expected = IntStream.range(0, COUNT)
                .mapToObj(n -> new Stored<>("d" + (1000 + n), 7, new Tagged(Map.of("$a.b", n))))
                .toList();

        new Migration(database, NAME, Tagged.class, packed).step();

        assertThat(raw.countDocuments(eq("format", 1))).isBetween(1L, COUNT - 1L);
        assertThat(documents.scan("")).containsExactlyElementsOf(expected);

        runToTheEnd(packed);

        assertThat(documents.scan("")).containsExactlyElementsOf(expected);
        assertThat(raw.find()).allSatisfy(document -> {
            assertThat(document).containsEntry("format", 2).containsEntry("unsent", 5L);
            assertThat(document.get("body") instanceof Document).isEqualTo(!packed);
            assertThat(document.containsKey("body")).isEqualTo(!packed);
        });
        assertThat(new Migration(database, NAME, Tagged.class, packed).step()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"tags\": 1}", "{"})
    void anUnreadableDocumentIsLeftAloneAndTriedAgain(String body) {
        raw.insertOne(inFormat1("d1100-damaged", body));

        runToTheEnd(false);

        assertThat(raw.find(eq("format", 1))).containsExactly(inFormat1("d1100-damaged", body));
        assertThat(database.getCollection(Store.MIGRATIONS).find()).isEmpty();
    }

    @Test
    void whatAnOlderReplicaWritesMeanwhileIsKeptAndRead() {
        Document newer = inFormat1("d1000", "{\"tags\": {\"new\": 1}}").append("version", 8L);
        Interrupting.WHILE_READ.add(() -> {
            raw.replaceOne(eq("_id", "d1000"), newer);
            raw.deleteOne(eq("_id", "d1001"));
        });

        new Migration(database, NAME, Interrupting.class, false).step();

        Documents<Tagged> documents = new Documents<>(Envelope.collection(database, NAME), Tagged.class, false, null);
        assertThat(documents.find("d1000")).contains(new Stored<>("d1000", 8, new Tagged(Map.of("new", 1))));
        assertThat(documents.find("d1001")).isEmpty();
        assertThat(raw.find(eq("_id", "d1002")).first()).containsEntry("format", 2);
    }

    private void runToTheEnd(boolean packed) {
        Migration migration = new Migration(database, NAME, Tagged.class, packed);
        for (int steps = 0; migration.step(); steps++) {
            assertThat(steps).isLessThan(COUNT);
        }
    }

    private static Document inFormat1(String id, String body) {
        return new Document("_id", id)
                .append("format", 1)
                .append("version", 7L)
                .append("body", body)
                .append("unsent", 5L);
    }
}
