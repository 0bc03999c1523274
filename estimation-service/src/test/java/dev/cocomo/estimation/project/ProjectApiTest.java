package dev.cocomo.estimation.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItems;

import dev.cocomo.estimation.EstimationTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProjectApiTest extends EstimationTest {

    /** The USC tool shows 37.0 person-months, 11.6 months and 3.2 people for 10,000 Nominal lines. */
    @Test
    void estimatesAPostedProject() {
        JsonPath estimate = api().body(Map.of("name", "Sample", "modules", List.of(module("Core", 10_000))))
                .post("/estimates")
                .jsonPath();

        assertThat(estimate.getString("model.id")).isEqualTo("cocomo-ii-2000");
        assertThat(estimate.getDouble("mostLikely.effortPm")).isCloseTo(37.0, within(0.05));
        assertThat(estimate.getDouble("mostLikely.scheduleMonths")).isCloseTo(11.6, within(0.05));
        assertThat(estimate.getDouble("mostLikely.staff")).isCloseTo(3.2, within(0.05));
        assertThat(estimate.getDouble("mostLikely.cost")).isCloseTo(37_000, within(50.0));
    }

    @Test
    void namesEachBadFieldAndStoresNothing() {
        String id = uniqueId("bad");

        api().body("""
                        {"name": "Bad", "modules": [{"name": "A", "size": {"newSloc": -1}, "ratings": {"RELI": "H"}}]}""")
                .put("/projects/" + id)
                .then()
                .statusCode(400)
                .contentType("application/problem+json")
                .body("errors.field", hasItems("modules[0].size.newSloc", "modules[0].ratings.RELI"))
                .body("detail", containsString("did you mean RELY?"));

        api().get("/projects/" + id).then().statusCode(404);
    }

    @Test
    void refusesAnUnknownModelAndABadId() {
        api().body(Map.of("name", "Sample", "model", "cocomo-ii-200"))
                .post("/estimates")
                .then()
                .statusCode(400)
                .body("errors[0].field", equalTo("model"))
                .body("detail", containsString("did you mean cocomo-ii-2000?"));
        api().body(Map.of("name", "Sample")).put("/projects/a b").then().body("errors[0].field", equalTo("id"));
    }

    @Test
    void aStaleIfMatchChangesNothing() {
        String path = "/projects/" + newProject("default");

        api().header("If-Match", "\"1\"")
                .body(Map.of("notes", "first"))
                .patch(path)
                .then()
                .header("ETag", "\"2\"");
        api().header("If-Match", "\"1\"")
                .body(Map.of("name", "Late"))
                .put(path)
                .then()
                .statusCode(412);
        api().header("If-Match", "\"1\"").delete(path).then().statusCode(412);

        api().get(path).then().body("project.notes", equalTo("first")).body("revision", equalTo(2));
    }

    @Test
    void savingWhatWasReadMakesNoRevision() {
        String path = "/projects/" + newProject("default");

        api().body(read(path).getMap("project"))
                .put(path)
                .then()
                .statusCode(200)
                .body("revision", equalTo(1));
    }

    @Test
    void concurrentEditsAllLand() {
        String path = "/projects/" + newProject("default");

        IntStream.range(0, 12)
                .parallel()
                .forEach(n -> api().body(module("M" + n, 1000))
                        .post(path + "/modules")
                        .then()
                        .statusCode(200));

        api().get(path).then().body("revision", equalTo(13)).body("project.modules.size()", equalTo(13));
    }

    @Test
    void aDeletionIsPublishedAsARevisionAndTheIdCanBeUsedAgain() {
        String id = newProject("default");

        api().delete("/projects/" + id).then().statusCode(204);

        api().get("/projects/" + id).then().statusCode(404);
        api().delete("/projects/" + id).then().statusCode(404);
        eventually(() -> assertThat(kafka().read("cocomo.projects", id))
                .anyMatch(record -> record.json().get("deleted").asBoolean()
                        && record.json().get("revision").asInt() == 2));
        api().body(Map.of("name", "Again"))
                .put("/projects/" + id)
                .then()
                .statusCode(201)
                .body("revision", equalTo(3));
    }

    @Test
    void pagesThroughLiveProjectsInIdOrder() {
        String prefix = uniqueId("paged");
        for (int n = 1; n <= 5; n++) {
            api().body(Map.of("name", "P" + n)).put("/projects/" + prefix + "-" + n);
        }
        api().delete("/projects/" + prefix + "-2");

        JsonPath first = read("/projects?limit=2&after=" + prefix);
        JsonPath second = read("/projects?limit=2&after=" + first.getString("next"));

        assertThat(first.getList("items.name")).containsExactly("P1", "P3");
        assertThat(second.getList("items.name")).containsExactly("P4", "P5");
    }

    @Test
    void aThousandModulesPassThroughStorageAndKafkaAndOneMoreIsRefused() {
        String id = uniqueId("large");
        // These ratings fire most of the risk rules, which makes the estimate as large as it gets.
        Map<String, String> risky = Map.of(
                "RELY", "VH", "CPLX", "XH", "TIME", "XH", "STOR", "XH", "RUSE", "XH", "ACAP", "VL", "PCAP", "VL",
                "APEX", "VL", "LTEX", "VL", "TOOL", "VL");
        List<Object> modules = IntStream.range(0, 1000)
                .<Object>mapToObj(n -> Map.of("name", "M" + n, "ratings", risky, "size", Map.of("newSloc", 500)))
                .toList();

        api().body(Map.of("name", "Large", "schedule", "VL", "scaleFactors", Map.of("PMAT", "VL"), "modules", modules))
                .put("/projects/" + id)
                .then()
                .statusCode(201);

        eventually(() -> assertThat(kafka().read("cocomo.projects", id))
                .anyMatch(record -> record.json().at("/estimate/modules").size() == 1000));
        api().body(module("One more", 1))
                .post("/projects/" + id + "/modules")
                .then()
                .statusCode(400)
                .body("errors[0].field", equalTo("modules"));
        api().delete("/projects/" + id).then().statusCode(204);
    }
}
