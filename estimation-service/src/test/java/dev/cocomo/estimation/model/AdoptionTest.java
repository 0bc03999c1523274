package dev.cocomo.estimation.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.estimation.EstimationTest;
import dev.cocomo.events.CalibrationDecision;
import dev.cocomo.events.Change;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.Parameters;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AdoptionTest extends EstimationTest {
    private final String model = uniqueId("local");

    @Test
    void acceptingMakesAVersionOnceAndUndoingBringsBackTheValuesAndTheDefault() {
        String project = newProject("default");

        decide("first", 1, true, 4, true);
        decide("first", 1, true, 4, true);
        eventually(() -> assertThat(effortOf(project)).isCloseTo(nominalEffort(4, 10), within(1e-9)));

        decide("first", 2, false, 4, true);
        decide("first", 1, true, 4, true);
        eventually(() -> assertThat(effortOf(project)).isCloseTo(nominalEffort(2.94, 10), within(1e-9)));
        eventually(() -> assertThat(read("/models").getString("defaultModel")).isEqualTo("cocomo-ii-2000"));
        awaitVersion(2, 2.94);
    }

    @Test
    void undoingLeavesALaterCalibrationInForceAndNeverBringsBackAnUndoneOne() {
        decide("first", 1, true, 4, false);
        awaitVersion(1, 4);
        decide("second", 1, true, 5, false);
        awaitVersion(2, 5);

        decide("first", 2, false, 4, false);
        decide("second", 2, false, 5, false);

        awaitVersion(3, 2.94);
    }

    private void awaitVersion(int version, double a) {
        eventually(() -> api().get("/models/" + model)
                .then()
                .statusCode(200)
                .body("model.version", equalTo(version))
                .body("model.parameters.a", equalTo(a)));
    }

    /** All decisions of one test share a record key, so that they arrive in order. */
    private void decide(String calibration, long revision, boolean accepted, double a, boolean makeDefault) {
        Model base = Models.cocomo2000();
        Parameters fitted = Json.read(((ObjectNode) Json.toTree(base.parameters())).put("a", a), Parameters.class);
        var decision = new CalibrationDecision(
                model + "-" + calibration,
                revision,
                accepted,
                Model.of(model, "Local", fitted),
                base.modelId(),
                makeDefault,
                new Change("admin", Instant.ofEpochSecond(revision), Change.Cause.USER, "Decided"));
        kafka().sendEvent("cocomo.calibrations", CalibrationDecision.TYPE, model, Json.text(decision));
    }
}
