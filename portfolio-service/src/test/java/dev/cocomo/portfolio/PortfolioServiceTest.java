package dev.cocomo.portfolio;

import dev.cocomo.events.MaintenanceState;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.json.Json;
import dev.cocomo.portfolio.feed.Feed;
import dev.cocomo.testkit.Kafka;
import dev.cocomo.testkit.ServiceTest;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;

/** Feeds the service through Kafka. Each test's projects carry a tag of its own. */
public abstract class PortfolioServiceTest extends ServiceTest {
    protected final String run = uniqueId("run");

    @Inject
    protected Feed feed;

    protected InventedProject project(String name) {
        return new InventedProject(id(name)).tag("run", run);
    }

    protected String id(String name) {
        return run + "-" + name;
    }

    /** Returns once the view has these projects and plans. */
    protected void publish(Object... events) {
        kafka().send(Stream.of(events)
                .map(event -> event instanceof MaintenanceState plan
                        ? Kafka.event("cocomo.maintenance", MaintenanceState.TYPE, plan.projectId(), Json.text(plan))
                        : Kafka.event(
                                "cocomo.projects",
                                ProjectState.TYPE,
                                ((InventedProject) event).id(),
                                ((InventedProject) event).json()))
                .toList());
        feed.currentLedger();
    }

    /** A request for this test's projects. */
    protected RequestSpecification mine() {
        return api().queryParam("tag", "run:" + run);
    }

    protected String takeSnapshot(String name) {
        return api().body(Map.of("name", name))
                .post("/portfolio/snapshots")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }

    protected static void saveSettings(String json) {
        api().body(json).put("/portfolio/settings").then().statusCode(200);
    }

    @AfterEach
    protected void resetSettings() {
        saveSettings("{}");
    }
}
