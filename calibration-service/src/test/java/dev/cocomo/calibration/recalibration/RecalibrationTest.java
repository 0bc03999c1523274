package dev.cocomo.calibration.recalibration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.calibration.CalibrationServiceTest;
import dev.cocomo.calibration.archive.Archives;
import dev.cocomo.calibration.archive.Recalibration;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecalibrationTest extends CalibrationServiceTest {

    @Inject
    Archives archives;

    @Test
    void newProjectsStartARunThatIsAcceptedOnlyIfItIsClearlyBetter() {
        String archive = archiveOf(table(0, 6, 6));
        String model = uniqueId("model");
        api().body(Map.of("afterNewProjects", 4, "autoAccept", Map.of("model", model, "minImprovement", 0.2)))
                .put("/archives/" + archive + "/recalibration")
                .then()
                .statusCode(200);

        upload(archive, "", table(6, 10, 6));
        eventually(() -> assertThat(runs(archive).<Boolean>getList("items.decision.accepted"))
                .containsExactly(true));
        adopt(runs(archive).getString("items[0].id"), 1);

        upload(archive, "", table(10, 14, 6));
        eventually(() -> assertThat(runs(archive).<Boolean>getList("items.autoAccept.accepted"))
                .containsExactly(false, true));
        assertThat(runs(archive).getString("items[0].baseModel.id")).isEqualTo(model);
        assertThat(runs(archive).getString("items[0].autoAccept.reason")).contains("20.0% is required");
        assertThat(runs(archive).getMap("items[0]")).doesNotContainKey("decision");
    }

    @Test
    void aScheduleStartsOneRunWhenItsTimeHasCome() {
        String archive = archiveOf(table(0, 6, 4));
        api().body("{}").put("/archives/" + archive + "/recalibration").then().statusCode(400);
        api().body("{\"everyDays\": 30}")
                .put("/archives/" + archive + "/recalibration")
                .then()
                .statusCode(200);
        Recalibration standing = archives.get(archive).recalibration();
        assertThat(standing.isDue(standing.lastAt().plus(Duration.ofDays(29)), 100))
                .isFalse();

        archives.amend(
                archive,
                old -> old.withRecalibration(
                        new Recalibration(standing.policy(), standing.lastAt().minus(Duration.ofDays(95)), 6)));

        eventually(
                () -> assertThat(runs(archive).<String>getList("items.status")).containsExactly("succeeded"));
        eventually(() -> assertThat(archives.get(archive).recalibration().isDue(Instant.now(), 6))
                .isFalse());
    }

    private static JsonPath runs(String archive) {
        return read("/archives/" + archive + "/calibrations");
    }
}
