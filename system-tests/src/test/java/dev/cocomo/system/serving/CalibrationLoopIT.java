package dev.cocomo.system.serving;

import static dev.cocomo.system.harness.Product.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.system.harness.Product;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The four services together. An all-Nominal project takes A x KSLOC^1.0997 person-months. */
class CalibrationLoopIT {
    private static final String FINISHED = "/archives/finished-projects";

    private final Product product = Product.shared();

    @Test
    void finishedProjectsCalibrateTheModelThatMovesThePortfolioUntilItIsUndone() {
        product.api()
                .body(Map.of("id", "loop", "from", "cocomo-ii-2000"))
                .post("/models")
                .then()
                .statusCode(201);
        save("loop-follower", "loop", "loop", 100);
        save("loop-pinned", "loop", "loop@1", 50);
        plan("loop-follower");
        awaitPortfolio("loop", pm(2.94, 100) + pm(2.94, 50), upkeep(2.94, 100));

        String calibration = calibrate(archiveOfFinished(List.of(10, 20, 30, 40, 50, 60)));
        product.api()
                .body(Map.of("model", "cocomo-ii-2000"))
                .post(calibration + "/accept")
                .then()
                .statusCode(400)
                .body(containsString("is a published model"));
        product.api().body("{}").post(calibration + "/accept").then().body("decision.model", equalTo("loop"));

        awaitPortfolio("loop", pm(4, 100) + pm(2.94, 50), upkeep(4, 100));
        JsonPath follower = read("/projects/loop-follower");
        assertThat(follower.getInt("estimate.model.version")).isEqualTo(2);
        assertThat(follower.getDouble("estimate.interval.high.effortPm")).isGreaterThan(pm(4, 100));
        assertThat(read("/projects/loop-pinned").getInt("revision")).isEqualTo(1);

        product.api().post(calibration + "/undo").then().statusCode(200);
        awaitPortfolio("loop", pm(2.94, 100) + pm(2.94, 50), upkeep(2.94, 100));
        assertThat(read("/projects/loop-follower").getString("estimate.interval.origin"))
                .isEqualTo("public-archives");
        // The finished projects follow the model too, and have by now been published three times.
        eventually(() -> assertThat(read("/projects/loop-done-60").getInt("estimate.model.version"))
                .isEqualTo(3));
        assertThat(finishedIds()).hasSize(6);
    }

    @Test
    void aMaintenancePlanFollowsItsProjectIntoThePortfolioAndOutAgain() {
        save("upkeep", "upkeep", "cocomo-ii-2000", 100);
        plan("upkeep");
        awaitPortfolio("upkeep", pm(2.94, 100), upkeep(2.94, 100));

        save("upkeep", "upkeep", "cocomo-ii-2000", 200);
        awaitPortfolio("upkeep", pm(2.94, 200), upkeep(2.94, 200));

        product.api().delete("/maintenance/projects/upkeep").then().statusCode(204);
        awaitPortfolio("upkeep", pm(2.94, 200), 0);
    }

    private static double pm(double a, double ksloc) {
        return a * Math.pow(ksloc, 1.0997);
    }

    /** Two years in which a fifth is modified, with the default adjustment factor of 1 + 0.3 x 0.4. */
    private static double upkeep(double a, double ksloc) {
        return 2 * pm(a, ksloc * 0.2 * 1.12);
    }

    /** Finishes projects that took A = 4, a tenth more and less by turns, and copies them from the shared archive. */
    private String archiveOfFinished(List<Integer> sizes) {
        for (int ksloc : sizes) {
            save("loop-done-" + ksloc, "loop-done", "loop", ksloc);
            double effortPm = pm(4, ksloc) * (ksloc % 20 == 0 ? 1.1 : 1 / 1.1);
            for (int delivery = 0; delivery < 2; delivery++) {
                product.api()
                        .contentType("application/cloudevents+json")
                        .body("""
                                {"specversion": "1.0", "id": "%d", "source": "/loop", "type": "cocomo.project.finished",
                                 "subject": "loop-done-%1$d", "time": "2026-01-05T09:30:00Z", "data": {"effortPm": %s}}
                                """.formatted(ksloc, effortPm))
                        .post("/events")
                        .then()
                        .statusCode(202);
            }
        }
        eventually(() -> assertThat(finishedIds()).hasSameSizeAs(sizes));
        for (String id : finishedIds()) {
            product.api()
                    .body(read(FINISHED + "/projects/" + id).getMap("project"))
                    .put("/archives/loop/projects/" + id)
                    .then()
                    .statusCode(200);
        }
        return "/archives/loop";
    }

    private List<String> finishedIds() {
        return read(FINISHED + "/projects?limit=1000").getList("items.findAll { it.id.startsWith('loop-') }.id");
    }

    private String calibrate(String archive) {
        String path = "/calibrations/"
                + product.api()
                        .body(Map.of("method", "constant", "model", "loop"))
                        .post(archive + "/calibrations")
                        .<String>path("id");
        eventually(() -> assertThat(read(path).getString("status")).isEqualTo("succeeded"));
        return path;
    }

    private void save(String id, String tag, String model, int ksloc) {
        product.api()
                .body(Map.of(
                        "name",
                        id,
                        "model",
                        model,
                        "tags",
                        Map.of("test", tag),
                        "modules",
                        List.of(Map.of("name", "Core", "size", Map.of("newSloc", ksloc * 1000)))))
                .put("/projects/" + id)
                .then()
                .body("id", equalTo(id));
    }

    private void plan(String id) {
        eventually(() -> product.api()
                .body(Map.of("years", 2, "modifiedPercent", 20))
                .put("/maintenance/projects/" + id)
                .then()
                .statusCode(201));
    }

    private void awaitPortfolio(String tag, double effortPm, double maintenancePm) {
        eventually(() -> {
            JsonPath portfolio = read("/portfolio?tag=test:" + tag);
            assertThat(portfolio.getDouble("effortPm")).isCloseTo(effortPm, within(1e-4));
            assertThat(portfolio.getDouble("maintenanceEffortPm")).isCloseTo(maintenancePm, within(1e-4));
        });
    }

    private JsonPath read(String path) {
        return product.api().get(path).then().statusCode(200).extract().jsonPath();
    }
}
