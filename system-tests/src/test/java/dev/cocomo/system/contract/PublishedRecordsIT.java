package dev.cocomo.system.contract;

import static dev.cocomo.system.harness.Product.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Product;
import dev.cocomo.testkit.EventContract;
import dev.cocomo.testkit.Kafka;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Makes the running product publish every kind of record, and holds what is on its topics to the AsyncAPI document. */
class PublishedRecordsIT {
    private static final String ID = "published";

    private final Product product = Product.shared();

    private static byte[] example(String name) throws IOException {
        return Files.readAllBytes(Samples.inRepository("examples/" + name));
    }

    @Test
    void everyTopicCarriesWhatTheDocumentSays() throws IOException {
        product.api()
                .body(example("billing.yaml"))
                .post("/project-imports?id=" + ID)
                .then()
                .statusCode(200);
        byte[] plan = example("maintenance-plan.json");
        eventually(() -> assertThat(product.api()
                        .body(plan)
                        .put("/maintenance/projects/" + ID)
                        .statusCode())
                .isLessThan(300));
        calibrateAndUseTheModel();
        sendWorkItem(ID);
        sendWorkItem(ID + "-nowhere");

        EventContract contract = new EventContract();
        for (String topic :
                List.of("projects", "models", "calibrations", "maintenance", "project-changes.dead-letter")) {
            eventually(() -> assertThat(product.kafka().read("cocomo." + topic).stream()
                            .map(record -> record.headers().get("ce_type")))
                    .as(topic)
                    .containsAll(contract.messages("cocomo." + topic).keySet()));
            assertConform(contract, "cocomo." + topic, product.kafka().read("cocomo." + topic));
        }
        // Other tests put broken records on this topic on purpose.
        assertConform(contract, "cocomo.project-changes", product.kafka().read("cocomo.project-changes", ID));
        product.api().delete("/projects/" + ID);
    }

    private static void assertConform(EventContract contract, String topic, List<Kafka.Published> records) {
        assertThat(records).as(topic).isNotEmpty();
        assertThat(records.stream()
                        .flatMap(record -> contract.violations(topic, record).stream())
                        .distinct())
                .isEmpty();
    }

    /** An analogy model is the richest kind, and adds its own fields to an estimate. */
    private void calibrateAndUseTheModel() throws IOException {
        product.api()
                .contentType("text/csv")
                .body(example("history.csv"))
                .post("/archives/" + ID + "/imports")
                .then()
                .statusCode(200);
        String job = "/calibrations/"
                + product.api()
                        .body(Map.of("method", "analogy"))
                        .post("/archives/" + ID + "/calibrations")
                        .then()
                        .statusCode(202)
                        .extract()
                        .path("id");
        eventually(() -> product.api().get(job).then().body("status", equalTo("succeeded")));
        product.api().body(Map.of("model", ID)).post(job + "/accept");
        eventually(() -> product.api()
                .body(Map.of("model", ID))
                .patch("/projects/" + ID)
                .then()
                .statusCode(200));
        for (String model : List.of(ID, "cocomo-ii-2000")) {
            product.api()
                    .body(Map.of("model", model))
                    .put("/default-model")
                    .then()
                    .statusCode(200);
        }
    }

    private void sendWorkItem(String project) {
        product.api()
                .headers(Map.of(
                        "ce-specversion",
                        "1.0",
                        "ce-id",
                        project,
                        "ce-source",
                        "/test",
                        "ce-type",
                        "cocomo.work-item.changed",
                        "ce-subject",
                        project))
                .body(Map.of("id", "1", "module", "Ledger", "points", 5, "done", true, "hoursSpent", 30))
                .post("/events")
                .then()
                .statusCode(202);
    }
}
