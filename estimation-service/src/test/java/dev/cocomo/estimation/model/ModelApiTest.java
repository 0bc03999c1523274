package dev.cocomo.estimation.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.estimation.EstimationTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ModelApiTest extends EstimationTest {

    @AfterEach
    void putTheDefaultBack() {
        makeDefault("cocomo-ii-2000");
        awaitReestimation();
    }

    @Test
    void aNewVersionMovesItsFollowersAndLeavesPinnedProjects() {
        String model = newModel(3);
        String follower = newProject(model);
        String pinned = newProject(model + "@1");

        edit(model, Map.of("a", 4));
        awaitReestimation();

        assertThat(effortOf(follower)).isCloseTo(nominalEffort(4, 10), within(1e-9));
        assertThat(effortOf(pinned)).isCloseTo(nominalEffort(3, 10), within(1e-9));
        JsonPath moved = read("/projects/" + follower);
        assertThat(moved.getInt("estimate.model.version")).isEqualTo(2);
        assertThat(moved.getString("change.cause")).isEqualTo("model");
        assertThat(moved.getDouble("recalibration.effortPm")).isCloseTo(nominalEffort(1, 10), within(1e-9));
        assertThat(read("/models/" + model + "@1").getDouble("model.parameters.a"))
                .isEqualTo(3);
        assertThat(read("/models/" + model + "/versions").getList("items.version"))
                .containsExactly(2, 1);
        eventually(() -> assertThat(kafka().read("cocomo.models"))
                .extracting(record -> record.key())
                .contains(model + "@1", model + "@2"));
    }

    @Test
    void aNewDefaultMovesTheProjectsThatFollowTheDefault() {
        String follower = newProject("default");
        String named = newProject("cocomo-ii-2000");

        makeDefault(newModel(5));
        awaitReestimation();

        assertThat(effortOf(follower)).isCloseTo(nominalEffort(5, 10), within(1e-9));
        assertThat(effortOf(named)).isCloseTo(nominalEffort(2.94, 10), within(1e-9));
    }

    @Test
    void aProjectThatTheNewVersionCannotEstimateKeepsItsEstimateAndIsReported() {
        String model = newModel(3);
        String id = uniqueId("fp");
        api().body("""
                        {"name": "Points", "model": "%s", "modules": [{"name": "Core",
                          "size": {"functionPoints": {"unadjusted": 200, "language": "Pascal"}}}]}""".formatted(model)).put("/projects/" + id);

        api().body("{\"parameters\": {\"languages\": {\"jones\": {\"Pascal\": null}}}}")
                .patch("/models/" + model)
                .then()
                .statusCode(200);
        awaitReestimation();

        assertThat(read("/reestimation").getString("failures.find { it.project == '" + id + "' }.reason"))
                .contains("Pascal");
        assertThat(effortOf(id)).isCloseTo(nominalEffort(3, 200 * 91 / 1000.0), within(1e-9));
        api().delete("/projects/" + id);
    }

    @Test
    void aFileCarriesAModelToAnotherIdAndTheComparisonShowsWhatDiffers() {
        String model = newModel(3.3);
        String copy = uniqueId("copy");

        api().body(api().get("/models/" + model + "/file").asString())
                .put("/models/" + copy + "/file")
                .then()
                .statusCode(200);

        assertThat(read("/models/" + copy + "/comparison?from=" + model).getList("differences"))
                .isEmpty();
        api().get("/models/" + copy + "/comparison")
                .then()
                .body("differences.before", contains(2.94))
                .body("differences.after", contains(3.3));
    }

    @Test
    void refusesWhatWouldHarmAModel() {
        String model = newModel(3);

        api().body("{\"parameters\": {\"a\": 3}}")
                .patch("/models/cocomo-ii-2000")
                .then()
                .statusCode(409);
        api().body(Map.of("id", model)).post("/models").then().statusCode(409);
        api().body("{\"parameters\": {\"a\": -1}}")
                .patch("/models/" + model)
                .then()
                .body("errors.field", contains("parameters.a"));
        api().header("If-Match", "\"7\"")
                .body("{\"name\": \"x\"}")
                .patch("/models/" + model)
                .then()
                .statusCode(412);
        api().body(Map.of("model", "missing")).put("/default-model").then().statusCode(400);

        api().get("/models/" + model).then().body("model.version", equalTo(1));
    }

    private static void edit(String model, Map<String, Object> parameters) {
        api().body(Map.of("parameters", parameters))
                .patch("/models/" + model)
                .then()
                .statusCode(200);
    }

    private static void awaitReestimation() {
        eventually(() -> api().get("/reestimation").then().body("status", equalTo("finished")));
    }
}
