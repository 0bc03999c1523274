package dev.cocomo.estimation.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import dev.cocomo.kit.page.Formats;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlanChangesTest extends TrackedProjectTest {
    private static final String LATER =
            LocalDate.now(ZoneOffset.UTC).plusYears(1).toString();
    private static final String MOVED = "{'status': 'planned', 'startDate': '" + LATER + "'}";

    @BeforeEach
    void createTheProject() {
        create();
    }

    @Test
    void workItemsAreNoEditAndARepeatDoesNothing() {
        send(item(1, "{'id': 'open', 'module': 'A', 'points': 10}"));
        awaitSloc(6000);

        send(change("move", 1, MOVED), change("move", 1, MOVED), change("rival", 1, "{'status': 'cancelled'}"));

        answered("move", "rival")
                .body("revision", equalTo(4))
                .body("project.startDate", equalTo(LATER))
                .body("project.status", equalTo("planned"))
                .body("edits.lastRevision", equalTo(3))
                .body("edits.answers[0].refusal", nullValue())
                .body("change.summary", equalTo("Refused: Levelled. It has been edited since, in revision 3."));
        assertThat(setAside()).isEmpty();
    }

    @Test
    void aPausedProjectsOwnPagesGiveTheFinishAfterThePause() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        String paused = "{'status': 'active', 'startDate': '" + today.minusMonths(1) + "', 'pauses': [{'from': '"
                + today + "', 'months': 3}]}";
        send(change("pause", 1, paused));
        answered("pause");
        LocalDate planned =
                LocalDate.parse(api().get("/projects/" + id + "/timeline").path("finishDate"));

        assertThat(RestAssured.get("/projects/" + id).asString())
                .contains("finishing on " + Formats.date(planned.plusMonths(3)));

        send(item(1, "{'id': 'open', 'module': 'A', 'points': 10}"));
        awaitSloc(6000);

        assertThat(api().get("/projects/" + id + "/progress").asString())
                .contains("These dates leave out the pause until " + today.plusMonths(3));
    }

    @Test
    void anEditThatArrivesInTheSameBatchRefusesIt() {
        send(event("module.removed", 1, "{'name': 'B'}"), change("move", 1, MOVED));

        answered("move")
                .body("project.startDate", nullValue())
                .body("edits.answers[0].refusal", containsString("edited since"));
    }

    @Test
    void aProjectThatHasBegunCanBeCancelledAndPutBackButNotMoved() {
        send(item(1, "{'id': 'done', 'module': 'A', 'points': 10, 'done': true, 'hoursSpent': 300}"));
        awaitSloc(6000);

        send(
                change("move", 1, MOVED),
                change(
                        "drop",
                        1,
                        "{'status': 'cancelled', 'actualEffortPm': 2, 'actualFinishDate': '2025-06-30',"
                                + " 'pauses': [{'from': '2025-01-01', 'months': 2}]}"));
        answered("move", "drop")
                .body("edits.answers[0].refusal", equalTo("It has begun, so its start cannot move."))
                .body("project.status", equalTo("cancelled"))
                .body("project.actuals.effortPm", equalTo(2.0))
                .body("project.actuals.finishDate", equalTo("2025-06-30"));
        assertThat(RestAssured.get("/projects/" + id).asString()).contains("Paused from 1 Jan 2025 until 1 Mar 2025");

        send(change("undo", 4, "{'status': 'planned'}"));
        answered("move", "drop", "undo")
                .body(
                        "project",
                        equalTo(api().get("/projects/" + id + "/revisions/1").path("project")));
    }

    @Test
    void anImpossiblePlanIsAnsweredAndAnswersOutliveEditsAndDeletion() {
        send(change("finish", 1, "{'status': 'finished'}"), change("ahead", 9, MOVED));
        answered("finish", "ahead")
                .body("edits.answers[0].refusal", containsString("actuals.effortPm"))
                .body("edits.answers[1].refusal", equalTo("It has no revision 9."));

        api().delete("/projects/" + id);
        create();
        api().body(Map.of("name", "Q")).patch("/projects/" + id);

        answered("finish", "ahead").body("edits.lastRevision", equalTo(6));
    }

    /** A restore sends old changes again. One that was made must not then be answered as refused. */
    @Test
    void aChangeWhoseAnswerIsForgottenIsPassedOver() {
        send(IntStream.rangeClosed(0, 20)
                .mapToObj(n -> change("c" + n, n + 1, MOVED))
                .toArray(String[]::new));
        eventually(() -> project().body("edits.answers[0].id", equalTo("c1")));

        send(change("c0", 1, MOVED), change("last", 22, "{'status': 'planned'}"));

        eventually(() -> project().body("edits.answers[-1].id", equalTo("last")).body("revision", equalTo(23)));
    }

    private String change(String name, int seenRevision, String plan) {
        return event(
                "plan.changed",
                2,
                "{'id': '%s', 'seenRevision': %d, 'plan': %s, 'reason': 'Levelled'}"
                        .formatted(name, seenRevision, plan));
    }

    private ValidatableResponse answered(String... names) {
        eventually(() -> project().body("edits.answers.id", contains(names)));
        return project();
    }
}
