package dev.cocomo.estimation.tracking;

import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A backlog stays with its modules and with its project, and with no other. */
@QuarkusTest
class LinksTest extends TrackedProjectTest {
    private static final String RENAMED = PROJECT.replace("\"B\"", "\"Arm\"");

    private final String path = "/projects/" + id;

    @BeforeEach
    void trackTenPoints() {
        create();
        send(item(1, "{'id': 'one', 'module': 'B', 'points': 10}"));
        awaitSloc(7000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"module", "project", "event"})
    void aRenamedModuleKeepsItsPointsAndMappings(String route) {
        Map<String, Object> mapping =
                Map.of("projects", Map.of("g/p", id), "modules", Map.of("arm", "B", "api", "A"), "defaultModule", "B");
        api().body(Map.of("tracker", "gitlab", "secret", "an invented secret", "mapping", mapping))
                .put("/tracker-connections/" + id);

        switch (route) {
            case "module" ->
                api().body("{\"name\": \"Arm\", \"size\": {\"slocPerPoint\": 200}}")
                        .put(path + "/modules/B");
            case "project" -> api().body(RENAMED).put(path);
            default -> send(event("project.put", 2, RENAMED));
        }

        eventually(() -> api().get(path + "/work-items").then().body("items.item.module", contains("Arm")));
        project()
                .body("estimate.sloc", closeTo(7000, 0))
                .body("change.summary", containsString("points of B went to Arm"));
        api().get("/tracker-connections/" + id)
                .then()
                .body("mapping.modules", equalTo(Map.of("arm", "Arm", "api", "A")))
                .body("mapping.defaultModule", equalTo("Arm"));
        send(item(3, "{'id': 'from-a-client-that-was-not-told', 'module': 'B', 'points': 1}"));
        awaitSloc(7200);
        api().post(path + "/revisions/1/restore").then().body("estimate.sloc", closeTo(7200, 0));
    }

    @Test
    void aNewModuleUnderTheOldNameGetsNoneOfItsPoints() {
        api().body(RENAMED).put(path);

        api().body("{\"name\": \"B\", \"size\": {\"slocPerPoint\": 1}}")
                .put(path + "/modules/B")
                .then()
                .body("estimate.sloc", closeTo(7000, 0));
    }

    @Test
    void aNewProjectUnderADeletedIdStartsEmptyAndEachIsRestoredWithItsOwn() {
        api().delete(path).then().statusCode(204);
        int second = api().body(PROJECT)
                .put(path)
                .then()
                .body("estimate.sloc", closeTo(5000, 0))
                .extract()
                .path("revision");
        progress().body("items", equalTo(0)).body("progress", nullValue());
        send(item(2, "{'id': 'other', 'module': 'B', 'points': 1}"));
        awaitSloc(5200);

        api().post(path + "/revisions/1/restore").then().body("estimate.sloc", closeTo(7000, 0));
        api().get(path + "/work-items").then().body("items.item.id", contains("one"));
        api().post(path + "/revisions/" + second + "/restore").then().body("estimate.sloc", closeTo(5200, 0));
    }

    @Test
    void warnsWhereTypedLinesAndPointsMayBeTheSameWork() {
        send(item(2, "{'id': 'two', 'module': 'A', 'points': 1}"));

        eventually(() -> progress().body("notes", hasItem(containsString("Module A has a typed size as well"))));
        project().body("estimate.warnings", hasItem(containsString("counted twice")));
    }
}
