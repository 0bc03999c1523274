package dev.cocomo.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.testkit.Kafka;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InboxTest extends ServiceTest {
    private static final String TOPIC = "cocomo.project-changes";

    @Inject
    Notes notes;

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
    void aBadQueryParameterIsAProblemThatNamesIt() {
        api().get("/dead-letters/estimation?limit=0").then().statusCode(400).body("errors[0].field", equalTo("limit"));
        api().get("/dead-letters/estimation?limit=many").then().statusCode(400).body("detail", containsString("many"));
        api().get("/nowhere").then().statusCode(404).contentType("application/problem+json");
    }

    private static List<Map<String, Object>> setAside(String key) {
        return api().get("/dead-letters/estimation").jsonPath().getList("items.findAll { it.key == '" + key + "' }");
    }
}
