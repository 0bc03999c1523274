package dev.cocomo.kit;

import static com.mongodb.client.model.Filters.eq;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoCollection;
import dev.cocomo.events.Topic;
import dev.cocomo.kit.inbox.Follower;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Write;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bson.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OutboxTest extends ServiceTest {
    @Inject
    Notes notes;

    @Inject
    Store store;

    @Inject
    Inboxes inboxes;

    @Test
    void aWriteIsPublishedAsACloudEventAndThenUnmarked() {
        String id = uniqueId("note");

        notes.documents.write(Write.create(id, new Notes.Note("hello")));

        eventually(() -> assertThat(collection().find(eq(id)).first()).doesNotContainKey("unsent"));
        var published = kafka().read("cocomo.projects", id).get(0);
        assertThat(published.value()).isEqualTo("{\"text\":\"hello\"}");
        assertThat(published.headers())
                .containsEntry("ce_specversion", "1.0")
                .containsEntry("ce_type", "test.note")
                .containsEntry("ce_subject", id)
                .containsEntry("ce_source", "/cocomo/estimation")
                .containsEntry("ce_formatversion", "1");
    }

    @Test
    void aMarkLeftByACrashedProcessIsSent() {
        String id = uniqueId("orphan");

        collection()
                .insertOne(new Document("_id", id)
                        .append("format", 1)
                        .append("version", 3L)
                        .append("body", "{\"text\":\"left\"}")
                        .append("unsent", 1000L));

        eventually(() -> assertThat(kafka().read("cocomo.projects", id)).isNotEmpty());
    }

    @Test
    void theLastRecordOfAKeyIsItsNewestState() {
        String id = uniqueId("hot");

        for (int n = 1; n <= 30; n++) {
            notes.documents.write(new Write<>(id, n - 1, new Notes.Note("v" + n)));
        }

        eventually(() -> assertThat(collection().find(eq(id)).first()).doesNotContainKey("unsent"));
        assertThat(kafka().read("cocomo.projects", id))
                .last()
                .satisfies(last -> assertThat(last.json().get("text").asText()).isEqualTo("v30"));
    }

    @Test
    void aFollowerSeesWhatCameBeforeItAndCanWaitForWhatComesAfter() {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        kafka().sendEvent("cocomo.maintenance", "test.note", "before", "{}");

        Follower follower = inboxes.follow(
                Service.PORTFOLIO,
                "follower",
                batch -> batch.forEach(received -> seen.add(received.event().getSubject())),
                Topic.MAINTENANCE);
        eventually(() -> assertThat(follower.hasCaughtUp()).isTrue());
        assertThat(seen).containsExactly("before");

        kafka().sendEvent("cocomo.maintenance", "test.note", "after", "{}");
        follower.awaitCurrent();
        assertThat(seen).containsExactlyInAnyOrder("before", "after");
    }

    @Test
    void aRecordThatTheBrokerRefusesWaitsAloneAndVisibly() {
        String large = uniqueId("large");
        String small = uniqueId("small");
        byte[] noise = new byte[1_500_000];
        new Random(1).nextBytes(noise);
        kafka().configure("cocomo.projects", "max.message.bytes", 1 << 20);
        try {
            eventually(() -> assertThat(metrics()).contains("cocomo_topic_problems 1.0"));
            notes.documents.writeAll(List.of(
                    Write.create(large, new Notes.Note(Base64.getEncoder().encodeToString(noise))),
                    Write.create(small, new Notes.Note("behind it"))));

            eventually(() -> assertThat(collection().find(eq(small)).first()).doesNotContainKey("unsent"));
            assertThat(kafka().read("cocomo.projects", small)).isNotEmpty();
            Document waiting = collection().find(eq(large)).first();
            assertThat(waiting.keySet()).contains("unsent");
            assertThat(waiting.getString("refused")).contains("cocomo.projects", "larger than");
            assertThat(metrics()).contains("cocomo_outbox_refused 1.0");

            notes.documents.update(large, old -> new Notes.Note("shorter"));
            eventually(() -> assertThat(kafka().read("cocomo.projects", large)).isNotEmpty());
            eventually(() -> assertThat(metrics()).contains("cocomo_outbox_refused 0.0"));
        } finally {
            kafka().configure("cocomo.projects", "max.message.bytes", 8 << 20);
        }
    }

    @Test
    void aDamagedDocumentWaitsAlone() {
        String id = uniqueId("damaged");
        String document = "{_id: '%s', format: 1, version: NumberLong(1), unsent: NumberLong(1), body: '%s'}";
        collection()
                .insertMany(List.of(
                        Document.parse(document.formatted(id, "{")),
                        Document.parse(document.formatted(id + "-next", "{\"text\": \"whole\"}"))));

        eventually(
                () -> assertThat(kafka().read("cocomo.projects", id + "-next")).isNotEmpty());
        assertThat(collection().find(eq(id)).first().getString("refused")).contains("cannot be read");

        notes.documents.write(new Write<>(id, 1, new Notes.Note("mended")));
        eventually(() -> assertThat(metrics()).contains("cocomo_outbox_refused 0.0"));
    }

    @Test
    void losingATopicWhileRunningHasEverythingSentAgain() {
        String id = uniqueId("again");
        notes.documents.write(Write.create(id, new Notes.Note("kept")));
        eventually(() -> assertThat(collection().find(eq(id)).first()).doesNotContainKey("unsent"));
        int before = kafka().read("cocomo.projects", id).size();

        kafka().administer(admin ->
                admin.deleteTopics(List.of("cocomo.calibrations")).all());

        eventually(() -> assertThat(kafka().read("cocomo.projects", id)).hasSizeGreaterThan(before));
    }

    private static String metrics() {
        return given().get("/q/metrics").asString();
    }

    private MongoCollection<Document> collection() {
        return store.database(Service.ESTIMATION).getCollection("notes");
    }
}
