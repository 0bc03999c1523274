package dev.cocomo.portfolio.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.model.tracking.Progress;
import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.PortfolioServiceTest;
import dev.cocomo.portfolio.ledger.Filter;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SnapshotTest extends PortfolioServiceTest {
    @Inject
    SnapshotStore store;

    @Inject
    ScheduledSnapshots scheduled;

    @Inject
    Snapshots snapshots;

    @Test
    void aSnapshotKeepsEveryViewAsItWasWithItsRates() {
        InventedProject a = project("a")
                .in("EUR")
                .starts("2027-01-20")
                .set("/tracking/progress", new Progress(8, 2, 60, 25, null, null, null, null, null));
        publish(a, a.maintained(1, 2, 10.1, 1000.7));
        saveSettings("{\"reportingCurrency\": \"USD\", \"rates\": {\"EUR\": 1.1}}");
        List<String> views = List.of("/portfolio", "/portfolio/projects", "/portfolio/demand", "/portfolio/groups");
        List<String> then =
                views.stream().map(view -> mine().get(view).asString()).toList();
        Object summary = api().get("/portfolio").path("");

        String id = takeSnapshot("Budget");
        publish(project("a").revision(2).deleted(), project("b"));
        saveSettings("{}");

        assertThat(views.stream()
                        .map(view -> mine().queryParam("snapshot", id).get(view).asString()))
                .isEqualTo(then);
        api().get("/portfolio/snapshots/" + id).then().body("name", equalTo("Budget"), "summary", equalTo(summary));
        api().get("/portfolio/snapshots?limit=1").then().body("items.id", contains(id));
        assertThat(api().get("/portfolio/trend").<List<String>>path("points.id"))
                .endsWith(id, "now");
        assertThat(api().get("/portfolio/trend?format=csv").asString()).contains(id + ",Budget,");

        api().delete("/portfolio/snapshots/" + id).then().statusCode(204);
        mine().queryParam("snapshot", id).get("/portfolio").then().statusCode(404);
    }

    @Test
    void aComparisonTellsRecalibrationFromProjectChanges() {
        publish(project("same"), project("gone").takes(30, 300), project("refit"), project("both"));
        String before = takeSnapshot("Before");
        Map<String, Double> byModel = Map.of("effortPm", 20.0, "cost", 2e5);
        publish(
                project("gone").revision(2).deleted(),
                project("new").takes(7, 70),
                project("refit").revision(2).takes(120, 1.2e6).set("/recalibration", byModel),
                project("both").revision(3).takes(170, 1.7e6).set("/recalibration", byModel));

        mine().get("/portfolio/comparison?from=" + before)
                .then()
                .body(
                        "addedCount",
                        equalTo(1),
                        "removedCount",
                        equalTo(1),
                        "changedCount",
                        equalTo(2),
                        "unchangedCount",
                        equalTo(1))
                .body(
                        "effortPm",
                        equalTo(Map.of(
                                "before",
                                330.0,
                                "added",
                                7.0,
                                "removed",
                                -30.0,
                                "recalibration",
                                40.0,
                                "projectChanges",
                                50.0,
                                "after",
                                397.0)))
                .body(
                        "costByCurrency.USD.recalibration",
                        equalTo(4e5),
                        "costByCurrency.USD.projectChanges",
                        equalTo(5e5))
                .body("projects.id", contains(id("both"), id("gone"), id("refit"), id("new")));
        String after = takeSnapshot("After");
        mine().get("/portfolio/comparison?from={0}&to={1}&limit=1&after={2}", after, before, id("both"))
                .then()
                .body(
                        "effortPm.recalibration",
                        equalTo(-40.0),
                        "projects.kind",
                        contains("added"),
                        "next",
                        equalTo(id("gone")));
        assertThat(mine().get("/portfolio/comparison?format=csv&from=" + before).asString())
                .contains(id("both") + ",Project " + id("both") + ",changed,effortPm cost,100,0,0,20,50,170,");
    }

    @Test
    void rowsThatACrashLeftAreNoSnapshotAndAreSweptUp() {
        publish(project("a"));
        String whole = takeSnapshot("Whole");
        String key = store.writeRows(run, feed.ledger().rows(Filter.ALL));

        api().get("/portfolio/snapshots/" + run).then().statusCode(404);
        store.sweep(Instant.now());
        assertThat(store.rows(key).row(id("a")))
                .as("a writer may still be at work")
                .isPresent();
        store.sweep(Instant.now().plus(SnapshotStore.ABANDONED_AFTER).plusSeconds(1));
        assertThatThrownBy(() -> store.rows(key)).isInstanceOf(UncheckedIOException.class);
        mine().queryParam("snapshot", whole).get("/portfolio").then().body("projectCount", equalTo(1));
    }

    @Test
    void theScheduleTakesNoSnapshotOfAViewThatHasNotBeenAudited() {
        publish(project("a"));
        saveSettings("{\"snapshotSchedule\": \"daily\"}");

        scheduled.poll();

        assertThat(snapshots.all()).extracting(Snapshot::id).noneMatch(id -> id.endsWith("-daily"));
    }

    @Test
    void replicasTakeOneScheduledSnapshotAPeriodBetweenThem() {
        publish(project("a"));
        saveSettings("{\"snapshotSchedule\": \"quarterly\", \"fiscalYearStartMonth\": 2}");

        Stream.of("2001-01-31", "2001-02-01", "2001-03-15", "2001-04-30", "2001-05-01")
                .map(day -> CompletableFuture.runAsync(
                        () -> scheduled.run(Instant.parse(day + "T12:00:00Z")), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        snapshots.delete("2001-05-01-quarterly");
        scheduled.run(Instant.parse("2001-05-02T00:00:00Z"));

        assertThat(snapshots.all().stream().map(Snapshot::id).filter(id -> id.compareTo("2002") < 0))
                .containsExactlyInAnyOrder("2000-11-01-quarterly", "2001-02-01-quarterly");
        assertThat(snapshots.ledger("2001-02-01-quarterly").row(id("a"))).isPresent();
    }
}
