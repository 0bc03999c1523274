package dev.cocomo.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoCollection;
import dev.cocomo.kit.backup.Backup;
import dev.cocomo.kit.backup.BackupFile;
import dev.cocomo.kit.backup.Installation;
import dev.cocomo.kit.backup.Restore;
import dev.cocomo.kit.store.StoreSettings;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bson.Document;
import org.bson.types.Binary;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BackupTest extends ServiceTest {
    @Inject
    MongoClient client;

    @Inject
    StoreSettings settings;

    private final String source = uniqueId("source") + "_";
    private final String target = uniqueId("target") + "_";
    private final Path file = Path.of("target", uniqueId("backup") + ".gz");

    @Test
    void everyDocumentComesBackAsItWas() throws IOException {
        assertThat(backUp(1200)).extracting("documents", "consistent").containsExactly(1201L, true);
        restore();
        assertThat(all(target, "estimation")).hasSize(1200).isEqualTo(all(source, "estimation"));
        assertThat(all(target, "portfolio")).hasSize(1).isEqualTo(all(source, "portfolio"));
    }

    @Test
    void anInstallationWithDataIsLeftAlone() throws IOException {
        backUp(3);
        notes(target, "maintenance").insertOne(note("mine"));
        assertThatThrownBy(this::restore).hasMessageContaining("only into an empty installation");
        assertThat(all(target, "estimation")).isEmpty();
        assertThat(all(target, "maintenance")).hasSize(1);
    }

    @Test
    void noCutOrDamagedFileLoadsAnything() throws IOException {
        backUp(600);
        byte[] whole = Files.readAllBytes(file);
        for (int at = whole.length - 1; at > 10; at -= 1 + (whole.length - at) / 3) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x55;
            for (byte[] bad : List.of(damaged, Arrays.copyOf(whole, at))) {
                Files.write(file, bad);
                assertThatThrownBy(this::restore).as("at byte %d", at).isInstanceOf(InvalidInputException.class);
            }
        }
        assertThat(all(target, "portfolio")).isEmpty();
    }

    @Test
    void aRestoreThatBrokeOffIsStartedAfresh() throws IOException {
        backUp(600);
        byte[] whole = Files.readAllBytes(file);
        Restore interrupted = Restore.prepare(new Installation(client, target), file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 30));
        assertThatThrownBy(() -> interrupted.run(Instant.now())).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> new Backup(new Installation(client, target), Clock.systemUTC()).writeTo(file))
                .hasMessageContaining("a restore has not finished");

        Files.write(file, whole);
        restore();
        assertThat(all(target, "estimation")).isEqualTo(all(source, "estimation"));
    }

    @Test
    void aBackupThatNeverSawTheDataAtRestSaysSo() throws IOException {
        // The clock is read between the two passes of each attempt.
        Clock writing = ((InstantSource) () -> {
                    notes(source, "estimation").insertOne(note(uniqueId("late")));
                    return Instant.EPOCH;
                })
                .withZone(ZoneOffset.UTC);
        assertThat(new Backup(new Installation(client, source), writing)
                        .writeTo(file)
                        .consistent())
                .isFalse();
    }

    @Test
    void republishingSendsWhatWasSentBefore() {
        String id = uniqueId("again");
        api().body("x").put("/notes/" + id).then().statusCode(204);
        eventually(() -> assertThat(notes(settings.databasePrefix(), "estimation")
                        .find(new Document("_id", id))
                        .first())
                .doesNotContainKey("unsent"));
        int sent = kafka().read("cocomo.projects", id).size();
        eventually(() -> assertThat(new Installation(client, settings.databasePrefix()).republish(Instant.EPOCH))
                .isPositive());
        eventually(() -> assertThat(kafka().read("cocomo.projects", id)).hasSizeGreaterThan(sent));
        eventually(() ->
                assertThat(all(settings.databasePrefix(), "estimation")).noneMatch(note -> note.containsKey("unsent")));
    }

    private BackupFile.Summary backUp(int count) throws IOException {
        notes(source, "estimation")
                .insertMany(IntStream.range(0, count)
                        .mapToObj(n -> note("note/" + n))
                        .toList());
        notes(source, "portfolio").insertOne(note("only"));
        return new Backup(new Installation(client, source), Clock.systemUTC()).writeTo(file);
    }

    private void restore() {
        Restore.prepare(new Installation(client, target), file).run(Instant.now());
    }

    private static Document note(String id) {
        Document note = new Document("_id", id).append("version", 7L);
        return switch (Math.floorMod(id.hashCode(), 3)) {
            case 0 -> note.append("format", 1).append("body", "{\"text\": \"é\\n😀 " + id + "\", \"x\": 1.10}");
            case 1 ->
                note.append("format", 2)
                        .append("packed", new Binary(new byte[] {1, 2}))
                        .append("unpackedBytes", 9);
            default ->
                note.append("format", 2)
                        .append("body", Document.parse("{text: 'é😀', x: 1.0, n: NumberLong(1), at: {$date: 5}}"))
                        .append("memo", new Document("seen", List.of(id)))
                        .append("memoVersion", 2L);
        };
    }

    private MongoCollection<Document> notes(String prefix, String service) {
        return client.getDatabase(prefix + service).getCollection("notes");
    }

    private List<Document> all(String prefix, String service) {
        return notes(prefix, service).find().sort(new Document("_id", 1)).into(new ArrayList<>());
    }
}
