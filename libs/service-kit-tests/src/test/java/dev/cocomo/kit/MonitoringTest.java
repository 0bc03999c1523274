package dev.cocomo.kit;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.kit.store.Store;
import dev.cocomo.testkit.Kafka;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.bson.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MonitoringTest extends ServiceTest {
    private static final String PROJECTS = "cocomo.projects";
    private static final String CHANGES = "cocomo.project-changes";

    @Inject
    Notes notes;

    @Inject
    Store store;

    @Inject
    RecordedSpans recorded;

    private final String trace = UUID.randomUUID().toString().replace("-", "");
    private final String parent = "00-" + trace + "-00f067aa0ba902b7-01";
    private final String id = uniqueId("traced");

    @Test
    void aRequestsTraceReachesTheTopic() {
        api().header("traceparent", parent).body("x").put("/notes/" + id).then().statusCode(204);
        awaitTracedRecord();
    }

    @Test
    void aTraceLeftInTheStoreByACrashReachesTheTopic() {
        store.database(Service.ESTIMATION)
                .getCollection("notes")
                .insertOne(new Document("_id", id)
                        .append("format", 1)
                        .append("version", 1L)
                        .append("body", "{\"text\": \"x\"}")
                        .append("unsent", 0L)
                        .append("traceparent", parent));
        awaitTracedRecord();
    }

    @Test
    void aConsumerCarriesOnTheTraceOfItsRecord() {
        var record = Kafka.event(CHANGES, "test.note", id, "{\"text\": \"x\"}");
        record.headers().add("traceparent", parent.getBytes(StandardCharsets.UTF_8));
        kafka().send(List.of(record));
        awaitTracedRecord();
        eventually(() -> assertThat(recorded.spans)
                .anyMatch(span -> span.getName().equals("process notes")
                        && span.getTraceId().equals(trace)));
    }

    @Test
    void lagShowsWhileAConsumerIsStuckAndDeadLettersAreCounted() {
        notes.outagesToCome.set(Integer.MAX_VALUE);
        try {
            kafka().sendEvent(CHANGES, "test.note", id, "{\"unknown\": 1}");
            eventually(() -> assertThat(metrics()).contains("cocomo_consumer_lag{consumer=\"notes\"} 1.0"));
        } finally {
            notes.outagesToCome.set(0);
        }
        eventually(() -> assertThat(metrics())
                .contains("cocomo_consumer_lag{consumer=\"notes\"} 0.0", "cocomo_outbox_age_seconds 0.0")
                .containsPattern("cocomo_dead_letters\\{service=\"estimation\"} [1-9]"));
    }

    @Test
    void aWorkerThatMeetsAnErrorFailsLivenessUntilItSucceedsAgain() {
        AtomicBoolean failing = new AtomicBoolean(true);
        try (Worker worker = new Worker("unlucky", Duration.ofSeconds(1), () -> {
            if (failing.get()) {
                throw new NoClassDefFoundError("thrown by a test");
            }
            return false;
        })) {
            worker.start();
            eventually(() -> given().get("/q/health/live").then().statusCode(503));
            assertThat(given().get("/q/health/live").asString()).contains("unlucky");

            failing.set(false);
            eventually(() -> given().get("/q/health/live").then().statusCode(200));
        }
    }

    private static String metrics() {
        return given().get("/q/metrics").asString();
    }

    private void awaitTracedRecord() {
        eventually(() -> assertThat(kafka().read(PROJECTS, id))
                .anySatisfy(record ->
                        assertThat(record.headers().get("traceparent")).startsWith("00-" + trace)));
    }
}
