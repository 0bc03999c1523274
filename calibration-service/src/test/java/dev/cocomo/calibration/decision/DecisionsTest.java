package dev.cocomo.calibration.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.calibration.CalibrationServiceTest;
import dev.cocomo.events.CalibrationDecision;
import dev.cocomo.formats.json.Json;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DecisionsTest extends CalibrationServiceTest {

    @Test
    void acceptingAndUndoingArePublishedOnceEach() {
        String id = start(archiveOf(table(0, 8, 4)), "{}");
        String path = "/calibrations/" + id;
        awaitStatus(id, "succeeded");
        api().post(path + "/undo").then().statusCode(409);
        api().body("{\"model\": \"cocomo-ii-2000\"}")
                .post(path + "/accept")
                .then()
                .statusCode(400);

        for (int retry = 0; retry < 2; retry++) {
            api().body("{\"model\": \"ours\", \"makeDefault\": true}")
                    .post(path + "/accept")
                    .then()
                    .statusCode(200)
                    .body("decision.accepted", equalTo(true));
        }
        api().body("{\"model\": \"theirs\"}").post(path + "/accept").then().statusCode(409);
        eventually(() -> assertThat(last(id).revision()).isEqualTo(1));
        assertThat(last(id).fitted().parameters().a()).isCloseTo(4, within(1e-9));
        assertThat(last(id).makeDefault()).isTrue();

        api().post(path + "/undo").then().statusCode(200);
        api().post(path + "/undo").then().statusCode(200).body("decision.accepted", equalTo(false));
        eventually(() -> assertThat(last(id).accepted()).isFalse());
        assertThat(last(id).revision()).isEqualTo(2);
    }

    @Test
    void aModelIsJudgedByItsHeldOutErrorsOnProjectsThatItHasSeen() {
        String archive = archiveOf(table(0, 8, 5));
        String model = uniqueId("model");
        String first = start(archive, "{\"method\": \"exponent\"}");
        double heldOut = awaitStatus(first, "succeeded").getDouble("result.validation.meanAbsoluteLogError");
        api().body(Map.of("model", model))
                .post("/calibrations/" + first + "/accept")
                .then()
                .statusCode(200);
        adopt(first, 1);

        JsonPath second = awaitStatus(start(archive, "{\"model\": \"" + model + "\"}"), "succeeded");

        assertThat(second.getDouble("result.currentValidation.meanAbsoluteLogError"))
                .isCloseTo(heldOut, within(1e-9));
        assertThat(second.getDouble("result.currentParameters.b")).isNotEqualTo(0.91);
        assertThat(second.getDouble("result.parameters.b")).isEqualTo(0.91);
    }

    private static CalibrationDecision last(String id) {
        var published = kafka().read("cocomo.calibrations", id);
        assertThat(published).isNotEmpty();
        return Json.readStored(published.get(published.size() - 1).value(), CalibrationDecision.class);
    }
}
