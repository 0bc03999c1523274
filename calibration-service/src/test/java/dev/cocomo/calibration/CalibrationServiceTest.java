package dev.cocomo.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.events.CalibrationDecision;
import dev.cocomo.events.ModelState;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.testkit.ServiceTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the service's tests do through its API. */
public abstract class CalibrationServiceTest extends ServiceTest {

    /** Invented all-Nominal projects that took {@code a} x KSLOC^1.0997, a tenth more and less by turns. */
    protected static String table(int from, int to, double a) {
        return IntStream.range(from, to)
                .mapToObj(i -> "P" + i + "," + (5 + i % 200) + ","
                        + a * Math.pow(5 + i % 200, 1.0997) * (i % 2 == 0 ? 1.1 : 1 / 1.1) + ",unit " + i % 3)
                .collect(Collectors.joining("\n", "name,ksloc,effort pm,unit\n", "\n"));
    }

    protected static ValidatableResponse upload(String archive, String query, String content) {
        return api().contentType("text/csv")
                .body(content)
                .post("/archives/" + archive + "/imports" + query)
                .then();
    }

    protected static String archiveOf(String content) {
        String archive = uniqueId("history");
        upload(archive, "", content).statusCode(200);
        return archive;
    }

    protected static String start(String archive, String request) {
        return api().body(request)
                .post("/archives/" + archive + "/calibrations")
                .then()
                .statusCode(202)
                .extract()
                .path("id");
    }

    protected static JsonPath awaitStatus(String calibration, String status) {
        eventually(() -> assertThat(read("/calibrations/" + calibration).getString("status"))
                .isEqualTo(status));
        return read("/calibrations/" + calibration);
    }

    protected static JsonPath read(String path) {
        return api().get(path).then().statusCode(200).extract().jsonPath();
    }

    /** Does what the estimation service does with an acceptance: publishes its model as a version. */
    protected static void adopt(String calibration, int version) {
        eventually(() ->
                assertThat(kafka().read("cocomo.calibrations", calibration)).isNotEmpty());
        var decision = Json.readStored(
                kafka().read("cocomo.calibrations", calibration).get(0).value(), CalibrationDecision.class);
        Model model = decision.fitted().withId(decision.fitted().id(), version);
        kafka().sendEvent(
                        "cocomo.models",
                        ModelState.TYPE,
                        model.modelId().toString(),
                        Json.text(new ModelState(model, decision.change(), calibration)));
    }
}
