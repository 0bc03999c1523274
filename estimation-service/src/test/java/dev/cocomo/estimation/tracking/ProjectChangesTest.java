package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProjectChangesTest extends TrackedProjectTest {
    private static final String TOPIC = "cocomo.project-changes";

    @Test
    void pointsBecomeLinesBesideWhatWasTyped() {
        create();
        send(
                item(2, "{'id': 1, 'module': 'B', 'points': 10, 'done': true, 'hoursSpent': 1520}"),
                item(1, "{'id': '1', 'module': 'A', 'points': 99}"),
                item(3, "{'id': 'gone', 'deleted': true}"),
                item(2, "{'id': 'gone', 'module': 'A', 'points': 99}"),
                item(1, "{'id': 'two', 'module': 'A', 'points': 30}"));

        awaitSloc(5000 + 30 * 100 + 10 * 200);
        project()
                .body("estimate.mostLikely.effortPm", closeTo(2.94 * Math.pow(10, 1.0997), 1e-9))
                .body("change.cause", equalTo("tracker"));
        api().body(PROJECT.replace("1000", "2000"))
                .put("/projects/" + id)
                .then()
                .body("estimate.sloc", closeTo(10_000, 0));
        api().get("/projects/" + id + "/progress")
                .then()
                .body("items", equalTo(2))
                .body("progress.percentComplete", closeTo(25, 1e-9))
                .body("progress.forecastEffortPm", closeTo(40, 1e-9))
                .body("progress.forecastCost", closeTo(80_000, 1e-6));
        api().get("/projects/" + id + "/work-items").then().body("items.item.id", contains("1", "two"));
        api().delete("/projects/" + id + "/work-items?prefix=tw").then().body("items", equalTo(1));
        project().body("estimate.sloc", closeTo(7000, 0));
        api().delete("/projects/" + id + "/work-items").then().body("items", equalTo(0));
    }

    @Test
    void takesTheBinaryAndStructuredModesAndKafkaItself() {
        create();
        api().headers(Map.of(
                        "ce-specversion",
                        "1.0",
                        "ce-id",
                        "1",
                        "ce-source",
                        "/t",
                        "ce-type",
                        "cocomo.work-item.changed"))
                .headers(Map.of("CE-Subject", id.replace("-", "%2D"), "ce-time", "2025-01-01T09:00:00+02:00"))
                .body("{\"id\": \"binary\", \"module\": \"A\", \"points\": 1}")
                .post("/events")
                .then()
                .statusCode(202);
        api().contentType("application/cloudevents+json")
                .body(item(1, "{'id': 'structured', 'module': 'A', 'points': 2}")
                        .getBytes(UTF_8))
                .post("/events")
                .then()
                .statusCode(202);
        kafka().sendEvent(
                        TOPIC,
                        "cocomo.work-item.changed",
                        id,
                        "{\"id\": \"direct\", \"module\": \"A\", \"points\": 4}");

        awaitSloc(5700);
        api().body("[" + item(1, "{}") + ", {}]")
                .post("/events")
                .then()
                .statusCode(400)
                .body("errors.field", contains("[1]"));
    }

    @Test
    void editsApplyInTimeOrderAndOnlyOnce() {
        String put = event("project.put", 1, PROJECT);
        String rated = event("ratings.changed", 3, "{'module': 'A', 'ratings': {'RELY': 'VH'}, 'schedule': 'L'}");
        // Alone, since an edit that the consumer reads ahead of its project would be set aside.
        send(put);
        send(event("module.put", 4, "{'name': 'C', 'size': {'newSloc': 700}}"), rated);
        awaitSloc(5700);
        eventually(() -> project().body("project.schedule", equalTo("L")));
        api().body("{\"schedule\": \"H\"}").patch("/projects/" + id).then().statusCode(200);

        send(
                put,
                rated,
                event("ratings.changed", 2, "{'module': 'A', 'ratings': {'RELY': 'L', 'CPLX': 'H'}}"),
                event("module.removed", 5, "{'name': 'C'}"),
                event("project.finished", 6, "{'effortPm': 30}"));

        eventually(() -> project().body("project.status", equalTo("finished")));
        project()
                .body("project.schedule", equalTo("H"))
                .body("project.modules.name", contains("A", "B"))
                .body("project.modules[0].ratings", equalTo(Map.of("RELY", "VH", "CPLX", "H")));
        send(event("project.removed", 7, "{}"));
        eventually(() -> project().statusCode(404));
        assertThat(setAside()).isEmpty();
    }

    @Test
    void whatCanNeverApplyIsSetAsideAloneAndCanBeReplayed() {
        send(item(1, "{'id': 'early', 'module': 'A', 'points': 1}"));
        eventually(() -> assertThat(setAside()).hasSize(1));
        Object early = setAside().get(0).get("id");
        create();
        send(
                item(1, "{'id': 'bad', 'points': -1}"),
                event("ratings.changed", 1, "{'module': 'A', 'ratings': {'RELY': 'XH'}}"),
                event("module.put", 2, "{'name': 'C', 'size': {'newSloc': 10}}"),
                event("work-item.change", 1, "{}"),
                item(1, "{'id': 'good', 'module': 'A', 'points': 2}"));

        awaitSloc(5210);
        eventually(() -> assertThat(setAside()).hasSize(4));
        assertThat(setAside().toString())
                .contains("no project", "points: must be", "RELY has no rating XH", "did you mean");
        api().post("/dead-letters/estimation/" + early + "/replay").then().body("applied", equalTo(true));
        project().body("estimate.sloc", closeTo(5310, 1e-6));
    }

    @Test
    void measuresScopeGrowthFromABaselineAndSuggestsLinesPerPoint() {
        create();
        send(item(1, "{'id': 'a', 'module': 'A', 'points': 40}"));
        awaitSloc(9000);
        String snapshot = api().body(Map.of("name", "Budget"))
                .post("/projects/" + id + "/snapshots")
                .path("id");
        api().body(Map.of("snapshot", snapshot))
                .put("/projects/" + id + "/progress/baseline")
                .then()
                .statusCode(200);

        send(item(2, "{'id': 'b', 'module': 'A', 'points': 10}"), item(2, "{'id': 'c', 'module': 'Z', 'points': 10}"));

        eventually(() -> api().get("/projects/" + id + "/progress")
                .then()
                .body("progress.scopeGrowthPercent", closeTo(50, 1e-9))
                .body("progress.status", equalTo("amber"))
                .body("unassignedPoints", closeTo(10, 0))
                .body("notes", hasItem(containsString("does not have: Z"))));
        // The effort of 20 KSLOC implies (20,000 - 5,000) / 50 lines a point.
        api().body(Map.of(
                        "status",
                        "finished",
                        "tags",
                        Map.of("team", id),
                        "actuals",
                        Map.of("effortPm", 2.94 * Math.pow(20, 1.0997))))
                .patch("/projects/" + id)
                .then()
                .statusCode(200);
        api().get("/sloc-per-point?tag=team:" + id)
                .then()
                .body("projects", hasSize(1))
                .body("slocPerPoint", closeTo(300, 1e-3));
    }
}
