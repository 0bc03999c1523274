package dev.cocomo.estimation.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.testkit.EventContract;
import dev.cocomo.testkit.Kafka;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class EventContractTest extends ServiceTest {
    private static final String CHANGES = "cocomo.project-changes";

    private final String id = uniqueId("contract");

    private static void assertConform(String topic, List<Kafka.Published> records) throws IOException {
        EventContract contract = new EventContract();
        assertThat(records).isNotEmpty();
        assertThat(records.stream().flatMap(record -> contract.violations(topic, record).stream()))
                .isEmpty();
    }

    @Test
    void everyExampleAppliesAndGivesAConformingRevision() throws IOException {
        Map<String, JsonNode> messages = new EventContract().messages(CHANGES);
        List<String> story = List.of(
                "project.put",
                "work-item.changed",
                "module.put",
                "ratings.changed",
                "module.removed",
                "plan.changed",
                "project.finished",
                "project.removed");
        assertThat(messages).hasSameSizeAs(story);

        for (int i = 0; i < story.size(); i++) {
            String type = "cocomo." + story.get(i);
            kafka().sendEvent(
                            CHANGES,
                            type,
                            id,
                            messages.get(type).at("/examples/0/payload").toString());
            String revision = "/projects/" + id + "/revisions/" + (i + 1);
            eventually(() -> api().get(revision).then().statusCode(200));
        }

        eventually(() -> assertThat(kafka().read("cocomo.projects", id))
                .anyMatch(record -> record.json().path("deleted").asBoolean()));
        assertConform(CHANGES, kafka().read(CHANGES, id));
        assertConform("cocomo.projects", kafka().read("cocomo.projects", id));
    }

    @ParameterizedTest
    @ValueSource(strings = {"billing.yaml", "early-design.yaml"})
    void richProjectsConform(String example) throws IOException {
        api().body(Files.readAllBytes(Samples.inRepository("examples/" + example)))
                .post("/project-imports?id=" + id);

        eventually(() -> assertConform("cocomo.projects", kafka().read("cocomo.projects", id)));
    }

    @Test
    void deadLettersConform() {
        kafka().sendEvent(CHANGES, "cocomo.nonsense", id, "{}");

        String topic = CHANGES + ".dead-letter";
        eventually(() -> assertConform(
                topic,
                kafka().read(topic).stream()
                        .filter(record -> record.value().contains(id))
                        .toList()));
    }

    @Test
    void theContractNoticesAWrongOrUndescribedField() throws IOException {
        var record = new Kafka.Published(
                id, Map.of("ce_type", "cocomo.work-item.changed"), "{\"id\": \"a\", \"points\": -1, \"size\": 1}");

        assertThat(String.join(" ", new EventContract().violations(CHANGES, record)))
                .contains("ce_id", "points", "size");
    }
}
