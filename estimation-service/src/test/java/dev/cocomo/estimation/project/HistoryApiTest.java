package dev.cocomo.estimation.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.estimation.EstimationTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryApiTest extends EstimationTest {

    @Test
    void everyRevisionSaysWhoAndWhyAndCanBeRestoredEvenAfterADeletion() {
        String id = newProject("default");
        String path = "/projects/" + id;
        api().body(module("Core", 20_000)).queryParam("reason", "scope grew").put(path + "/modules/Core");
        api().delete(path);

        api().post(path + "/revisions/1/restore").then().statusCode(200).body("revision", equalTo(4));

        assertThat(effortOf(id)).isCloseTo(nominalEffort(2.94, 10), within(1e-9));
        JsonPath history = read(path + "/revisions?limit=3");
        assertThat(history.getList("items.change.summary"))
                .containsExactly("Restored revision 1", "Deleted the project", "Saved module Core: scope grew");
        assertThat(history.getList("items.change.by")).containsOnly("local");
        assertThat(read(path + "/revisions?after=" + history.getString("next")).getList("items.revision"))
                .containsExactly(1);
        assertThat(read(path + "/revisions/2").getDouble("estimate.sloc")).isEqualTo(20_000);
        api().post(path + "/revisions/3/restore").then().statusCode(409);
        api().get(path + "/revisions/9").then().statusCode(404);
    }

    @Test
    void revertingKeepsTheStateItReplaces() {
        String id = newProject("default");
        String path = "/projects/" + id;
        String baseline = snapshot(path, "Baseline");
        api().body(module("Core", 20_000)).put(path + "/modules/Core");

        api().post(path + "/snapshots/" + baseline + "/revert").then().body("estimate.sloc", equalTo(10_000.0));

        String kept = read(path + "/snapshots").getString("items.find { it.revision == 2 }.id");
        api().post(path + "/snapshots/" + kept + "/revert").then().body("estimate.sloc", equalTo(20_000.0));
        api().delete(path + "/snapshots/" + baseline).then().statusCode(204);
        api().get(path + "/snapshots/" + baseline).then().statusCode(404);
    }

    @Test
    void aComparisonNamesTheCausesAndTheyAddUp() {
        String path = "/projects/" + newProject("default");
        String baseline = snapshot(path, "Baseline");
        api().body("""
                        {"model": "%s", "modules": [{"name": "Core", "laborRate": 1000, "ratings": {"RELY": "VH"},
                          "size": {"newSloc": 20000}}]}""".formatted(newModel(3.5))).patch(path);

        JsonPath answer = read(path + "/comparison?from=" + baseline);

        double change = 1.26 * nominalEffort(3.5, 20) - nominalEffort(2.94, 10);
        assertThat(answer.getList("comparison.causes.cause")).containsExactlyInAnyOrder("size", "driver", "model");
        assertThat(answer.getDouble("comparison.causes.effortPm.sum()")).isCloseTo(change, within(1e-9));
        assertThat(answer.getDouble("comparison.causes.cost.sum()")).isCloseTo(1000 * change, within(1e-6));
        assertThat(read(path + "/comparison?from=2&to=1").getDouble("comparison.effortChangePm"))
                .isCloseTo(-change, within(1e-9));
    }

    private static String snapshot(String project, String name) {
        return api().body(Map.of("name", name))
                .post(project + "/snapshots")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }
}
