package dev.cocomo.estimation.project;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import dev.cocomo.estimation.EstimationTest;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Write;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bson.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProjectListTest extends EstimationTest {
    private final String run = uniqueId("list");

    @Inject
    Store store;

    @Inject
    Projects projects;

    @BeforeEach
    void saveFour() {
        save("b", "alpha", "USD", "active", 30_000);
        save("d", "Ärger", "EUR", "planned", 20_000);
        save("a", "Delta", "USD", "cancelled", 10_000);
        save("c", "Beta", "USD", "planned", 20_000);
    }

    @Test
    void sortsByEachFieldAcrossPagesWithTiesInIdOrder() {
        assertThat(ids(run, "id")).isEqualTo("abcd");
        assertThat(ids(run, "-id")).isEqualTo("dcba");
        assertThat(ids(run, "name")).isEqualTo("bdca");
        assertThat(ids(run, "status")).isEqualTo("cdba");
        for (String size : List.of("sloc", "effortPm", "scheduleMonths", "staff")) {
            assertThat(ids(run, size)).isEqualTo("acdb");
            assertThat(ids(run, "-" + size)).isEqualTo("bcda");
        }
        assertThat(ids(run, "-cost")).as("euros, then dollars").isEqualTo("dbca");
        assertThat(ids(run, "-changedAt")).isEqualTo("cadb");
    }

    @Test
    void searchesIdsNamesAndTagsInAnyCaseAndFollowsChangesAtOnce() {
        assertThat(ids(" äRGER " + run, "")).isEqualTo("d");
        assertThat(ids("arger " + run, "")).isEqualTo("d");
        assertThat(ids(run + "-c", "")).isEqualTo("c");
        assertThat(ids("Money-" + run + ":usd", "")).isEqualTo("abc");
        assertThat(ids(run + ".*", "")).isEmpty();

        save("a", "Delta", "EUR", "cancelled", 90_000);
        api().delete("/projects/" + run + "-b").then().statusCode(204);

        assertThat(ids("money-" + run + ":usd", "")).isEqualTo("c");
        assertThat(ids(run, "-sloc")).isEqualTo("acd");
    }

    @Test
    void showsAnotherReplicasSaveAtOnceWhetherOrNotItsEventHasBeenSent() {
        Documents<ProjectState> sending = store.openPublished(
                Service.ESTIMATION,
                "projects",
                ProjectState.class,
                stored -> List.of(stored.value().toEvent()));
        sending.write(copyOfB("e"));
        eventually(() -> assertThat(sending.unsentVersions()).doesNotContainKey(run + "-e"));
        assertThat(ids(run, "-sloc")).isEqualTo("becda");

        // Marked as for a later attempt, so that nothing sends it.
        store.open(Service.ESTIMATION, "projects", ProjectState.class).write(copyOfB("f"));
        store.database(Service.ESTIMATION)
                .getCollection("projects")
                .updateOne(
                        new Document("_id", run + "-f"), new Document("$set", new Document("unsent", Long.MAX_VALUE)));
        assertThat(ids(run, "-sloc")).isEqualTo("befcda");
    }

    @Test
    void namesABadSortCursorOrLimit() {
        Map.of("sort=efortPm", "did you mean effortPm", "sort=name&after=x", "after", "sort=name&limit=-2", "limit")
                .forEach((query, told) ->
                        api().get("/projects?" + query).then().statusCode(400).body("detail", containsString(told)));
    }

    @Test
    void theHomePageKeepsItsSearchWhenItSortsAndItsSortWhenItSearches() {
        assertThat(given().accept("text/html").get("/?sort=-sloc&search=" + run).asString())
                .containsSubsequence("alpha", "Beta", "Ärger", "Delta")
                .contains("aria-sort=\"descending\"><a href=\"/?search=" + run + "&amp;sort=sloc\"")
                .contains("name=\"sort\" value=\"-sloc\"");
    }

    private Write<ProjectState> copyOfB(String letter) {
        ProjectState b = projects.get(run + "-b");
        String id = run + "-" + letter;
        return Write.create(
                id,
                new ProjectState(id, 1, false, b.change(), b.project(), b.estimate(), b.tracking(), b.recalibration()));
    }

    private void save(String letter, String name, String currency, String status, int sloc) {
        api().body(Map.of(
                        "name",
                        name + " " + run,
                        "currency",
                        currency,
                        "status",
                        status,
                        "tags",
                        Map.of("money-" + run, currency),
                        "modules",
                        List.of(module("Core", sloc))))
                .put("/projects/" + run + "-" + letter)
                .then()
                .body("id", containsString(run));
    }

    /** The last letters of the ids, read three to a page. */
    private String ids(String search, String sort) {
        List<String> ids = new ArrayList<>();
        for (String after = ""; after != null; ) {
            JsonPath page = api().queryParams(Map.of("search", search, "sort", sort, "after", after, "limit", 3))
                    .get("/projects")
                    .jsonPath();
            ids.addAll(page.getList("items.id"));
            after = page.getString("next");
        }
        return String.join("", ids).replace(run + "-", "");
    }
}
