package dev.cocomo.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.kit.inbox.DeadLetter;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Write;
import dev.cocomo.testkit.Kafka;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InboxTest extends ServiceTest {
    private static final String TOPIC = "cocomo.project-changes";

    @Inject
    Notes notes;

    @Inject
    Store store;

    @Test
    void badRecordsAreSetAsideAloneWithTheirReasons() {
        String id = uniqueId("batch");

        kafka().send(List.of(
                new ProducerRecord<>(TOPIC, id, "not json"),
                Kafka.event(TOPIC, "test.note", id, "{\"text\":\"first\"}"),
                Kafka.event(TOPIC, "test.note", id, "{\"txet\":\"typo\"}"),
                Kafka.event(TOPIC, "test.note", id, "{\"text\":\"last\"}")));

        eventually(() -> assertThat(setAside(id))
                .extracting(letter -> letter.get("reason").toString())
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("txet", "did you mean"),
                        reason -> assertThat(reason).contains("not a CloudEvent")));
        assertThat(notes.documents.value(id)).contains(new Notes.Note("last"));
        eventually(() -> assertThat(kafka().read(TOPIC + ".dead-letter"))
                .anyMatch(record -> record.json().path("value").asText().equals("not json")));
    }

    @Test
    void anOutageIsWaitedOutAndSetsNothingAside() {
        String id = uniqueId("outage");
        notes.outagesToCome.set(2);

        kafka().sendEvent(TOPIC, "test.note", id, "{\"text\":\"kept\"}");

        eventually(() -> assertThat(notes.documents.value(id)).contains(new Notes.Note("kept")));
        assertThat(setAside(id)).isEmpty();
    }

    @Test
    void aStructuredEventIsReadToo() {
        String id = uniqueId("structured");
        String event = """
                {"specversion": "1.0", "id": "1", "source": "/t", "type": "test.note", "subject": "%s",
                 "data": {"text": "whole"}}""".formatted(id);

        kafka().send(List.of(new ProducerRecord<>(TOPIC, id, event)));

        eventually(() -> assertThat(notes.documents.value(id)).contains(new Notes.Note("whole")));
    }

    @Test
    void aReplayAppliesOnceTheCauseIsGone() {
        String id = uniqueId("replay");
        notes.forbidden.add(id);
        kafka().sendEvent(TOPIC, "test.note", id, "{\"text\":\"later\"}");
        eventually(() -> assertThat(setAside(id)).hasSize(1));
        String replay = "/dead-letters/estimation/" + setAside(id).get(0).get("id") + "/replay";

        api().post(replay).then().body("applied", equalTo(false)).body("reason", equalTo("forbidden"));
        notes.forbidden.remove(id);
        api().post(replay).then().body("applied", equalTo(true));

        assertThat(notes.documents.value(id)).contains(new Notes.Note("later"));
        api().post(replay).then().statusCode(404).contentType("application/problem+json");
    }

    @Test
    void aLargeRecordKeepsItsReasonAndItsContentForAReplay() {
        String id = uniqueId("large");
        String text = "é0123456789".repeat(200_000);
        notes.forbidden.add(id);
        kafka().sendEvent(TOPIC, "test.note", id, "{\"text\":\"" + text + "\"}");
        eventually(() -> assertThat(setAside(id)).hasSize(1));
        String replay = "/dead-letters/estimation/" + setAside(id).get(0).get("id") + "/replay";

        api().post(replay).then().body("applied", equalTo(false)).body("reason", equalTo("forbidden"));
        notes.forbidden.remove(id);
        api().post(replay).then().body("applied", equalTo(true));

        assertThat(notes.documents.value(id).orElseThrow().text().equals(text)).isTrue();
        assertThat(store.database(Service.ESTIMATION)
                        .getCollection("dead-letter-contents")
                        .estimatedDocumentCount())
                .isZero();
        notes.documents.delete(id);
    }

    @Test
    void aLetterWhoseContentWasNeverKeptKeepsItsReason() {
        Map<String, String> headers = Map.of(
                "ce_specversion", "1.0", "ce_id", "1", "ce_source", "/t", "ce_type", "test.note", "ce_subject", "old");
        store.open(Service.ESTIMATION, "dead-letters", DeadLetter.class)
                .write(Write.create(
                        "0-old",
                        new DeadLetter(
                                "0-old",
                                "notes",
                                "the first reason",
                                TOPIC,
                                0,
                                0,
                                Instant.EPOCH,
                                "old",
                                headers,
                                null,
                                null)));

        api().post("/dead-letters/estimation/0-old/replay")
                .then()
                .body("applied", equalTo(false))
                .body("reason", equalTo("the first reason"));

        assertThat(setAside("old").get(0)).containsEntry("reason", "the first reason");
    }

    @Test
    void aBadQueryParameterIsAProblemThatNamesIt() {
        api().get("/dead-letters/estimation?limit=0").then().statusCode(400).body("errors[0].field", equalTo("limit"));
        api().get("/dead-letters/estimation?limit=many").then().statusCode(400).body("detail", containsString("many"));
        api().get("/nowhere").then().statusCode(404).contentType("application/problem+json");
    }

    private static List<Map<String, Object>> setAside(String key) {
        return api().get("/dead-letters/estimation").jsonPath().getList("items.findAll { it.key == '" + key + "' }");
    }
}
