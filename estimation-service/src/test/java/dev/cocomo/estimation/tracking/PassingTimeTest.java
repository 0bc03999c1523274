package dev.cocomo.estimation.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.lessThanOrEqualTo;
import static org.hamcrest.Matchers.nullValue;

import dev.cocomo.events.Change;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.Entry;
import dev.cocomo.model.backlog.ItemState;
import dev.cocomo.model.backlog.WorkItem;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PassingTimeTest extends TrackedProjectTest {
    private static final Instant FAR_FUTURE = Instant.parse("2162-01-01T00:00:00Z");
    private static final LocalDate TODAY = LocalDate.now(ZoneOffset.UTC);

    @Inject
    Renewals renewals;

    @Inject
    Store store;

    @Inject
    TrackedSizes sizes;

    @Inject
    Lessons lessons;

    /** Forty stories, of which some were done, one every three days up to the given one. */
    private void sendStories(int done, LocalDate last) {
        send(IntStream.range(0, 40)
                .mapToObj(n -> item(
                        1,
                        "{'id': %d, 'module': 'B', 'points': 2, 'created': '%sT23:30:00-08:00', 'done': %b, 'resolved': '%s'}"
                                .formatted(n, last.minusDays(3L * done), n < done, last.minusDays(3L * n))))
                .toArray(String[]::new));
        awaitSloc(5000 + 80 * 200);
    }

    @Test
    void aSilentProjectStallsInOneRevision() {
        create();
        sendStories(20, TODAY.minusDays(60));
        // As the forecast stood when the tracker fell silent.
        Change then = new Change("tracker", Instant.now().minus(Duration.ofDays(60)), Change.Cause.TRACKER, "Earlier");
        long revision = sizes.carry(new BacklogId(id), then).revision();
        progress().body("progress.forecast.stalledSince", nullValue());

        renewals.renew(Instant.now());
        renewals.renew(Instant.now());

        project()
                .body("revision", equalTo((int) revision + 1))
                .body("tracking.progress.status", equalTo("red"))
                .body(
                        "tracking.progress.forecast.stalledSince",
                        equalTo(TODAY.minusDays(60).toString()))
                .body("tracking.progress.forecast.finish.p10", greaterThan(TODAY.toString()));
    }

    @Test
    void eventsFromTheFutureAreSetAsideAndHideNothing() {
        create();
        send(
                event("work-item.changed", FAR_FUTURE, "{'id': 'a', 'module': 'B', 'points': 99}"),
                event("module.put", FAR_FUTURE, "{'name': 'C', 'size': {'newSloc': 9000}}"),
                event("project.finished", 1, "{'effortPm': 9, 'finishDate': '2162-01-01'}"),
                item(1, "{'id': 'b', 'done': true, 'resolved': '2162-01-01'}"));
        eventually(() -> assertThat(setAside())
                .hasSize(4)
                .allMatch(letter -> letter.get("reason").toString().contains("is in the future")));
        progress().body("progress", nullValue());

        send(
                item(2, "{'id': 'a', 'module': 'B', 'points': 1}"),
                event("module.put", 2, "{'name': 'C', 'size': {'newSloc': 7}}"));

        awaitSloc(5207);
    }

    @Test
    void aProjectThatFormat1LetTheFutureSpoilIsRepaired() {
        create();
        ItemState spoilt =
                ItemState.of(WorkItem.builder("a").module("B").points(10.0).build(), FAR_FUTURE);
        BacklogTotals totals = new BacklogTotals(1, Map.of("B", 10_000_000L), 0, 0, FAR_FUTURE, null);
        store.open(Service.ESTIMATION, "backlogs", Backlog.class)
                .write(Write.create(id, Backlog.of(totals, Map.of("a", new Entry(spoilt, List.of(), 1, 0, 0)))));
        store.open(Service.ESTIMATION, "edit-marks", EditMarks.class)
                .write(Write.create(id, EditMarks.NONE.with("", FAR_FUTURE, "an edit")));

        send(
                item(1, "{'id': 'a', 'module': 'B', 'points': 1}"),
                event("module.put", 2, "{'name': 'C', 'size': {'newSloc': 7}}"));

        awaitSloc(5207);
        progress()
                .body(
                        "progress.asOf",
                        lessThanOrEqualTo(LocalDate.now(ZoneOffset.UTC).toString()));
    }

    @Test
    void aFinishedProjectIsReplayedAndLearnedFromUntilItIsDeleted() {
        create();
        sendStories(40, TODAY.minusDays(10));
        api().body("{\"status\": \"finished\", \"actuals\": {\"effortPm\": 80}}")
                .patch("/projects/" + id)
                .then()
                .statusCode(200);

        // A fifth is done on day 22 and nine tenths on day 106, and the checkpoints between are days 28, 40, 56 and 79.
        assertThat(lessons.experience().lessons())
                .filteredOn(lesson -> lesson.project().equals(id))
                .singleElement()
                .satisfies(lesson -> assertThat(lesson.errors()).hasSize(4));
        api().get("/backtest")
                .then()
                .body("checkpoints", equalTo(4))
                .body("methods.method", hasItem("throughput-monte-carlo"));
        api().basePath("").get("/backtest").then().body(containsString("1 project, 4 checkpoints"));

        api().delete("/projects/" + id).then().statusCode(204);
        assertThat(lessons.experience().lessons())
                .noneMatch(lesson -> lesson.project().equals(id));
    }
}
