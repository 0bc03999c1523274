package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.testkit.ServiceTest;
import io.restassured.response.ValidatableResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The base of tests that send events to one project. */
abstract class TrackedProjectTest extends ServiceTest {
    static final String PROJECT = """
            {"name": "P", "modules": [
              {"name": "A", "laborRate": 1000, "size": {"newSloc": 5000, "slocPerPoint": 100}},
              {"name": "B", "laborRate": 1000, "size": {"slocPerPoint": 200}}]}""";

    private static final Instant LATELY = Instant.now().minusSeconds(1000);

    final String id = uniqueId("tracked");

    String event(String type, Instant time, String data) {
        return """
                {"specversion": "1.0", "id": "%s", "source": "/test", "type": "cocomo.%s", "subject": "%s",
                 "time": "%s", "data": %s}""".formatted(UUID.randomUUID(), type, id, time, data.replace('\'', '"'));
    }

    String event(String type, int second, String data) {
        return event(type, LATELY.plusSeconds(second), data);
    }

    String item(int second, String data) {
        return event("work-item.changed", second, data);
    }

    static void send(String... events) {
        api().contentType("application/cloudevents-batch+json")
                .body(("[" + String.join(",", events) + "]").getBytes(UTF_8))
                .post("/events")
                .then()
                .statusCode(202)
                .body("accepted", equalTo(events.length));
    }

    void create() {
        api().body(PROJECT).put("/projects/" + id).then().statusCode(201);
    }

    ValidatableResponse project() {
        return api().get("/projects/" + id).then();
    }

    ValidatableResponse progress() {
        return api().get("/projects/" + id + "/progress").then();
    }

    void awaitSloc(double sloc) {
        eventually(() -> project().statusCode(200).body("estimate.sloc", closeTo(sloc, 1e-6)));
    }

    List<Map<String, Object>> setAside() {
        return api().get("/dead-letters/estimation?limit=1000").path("items.findAll { it.key == '%s' }", id);
    }
}
