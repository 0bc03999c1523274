package dev.cocomo.estimation.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AnalysisTest extends ServiceTest {
    private static final double EFFORT_PM = 2.94 * Math.pow(32, 1.0997);
    private static final String PROJECT = """
            {"name": "Shop", "model": "cocomo-ii-2000@1", "startDate": "2027-01-01", "modules": [
              {"name": "Front / back", "laborRate": 1000, "size": {"newSloc": {"low": 6000, "likely": 8000, "high": 16000}}},
              {"name": "Stock", "laborRate": 1000, "size": {"newSloc": 24000}}]}""";

    private String stored;

    @BeforeEach
    void store() {
        stored = "/projects/" + uniqueId("shop");
        api().body(PROJECT).put(stored).then().statusCode(201);
    }

    /** Asks of the stored and of the posted project, which must agree. */
    private ValidatableResponse read(String route, Map<String, String> query) {
        ValidatableResponse answer =
                api().queryParams(query).get(stored + route).then();
        assertThat(api().queryParams(query)
                        .body(PROJECT)
                        .post("/estimates" + route)
                        .asString())
                .isEqualTo(answer.extract().asString());
        return answer;
    }

    private ValidatableResponse ask(String route, String field, String body) {
        ValidatableResponse answer =
                api().body(body).post(stored + route).then().statusCode(200);
        String posted = "{\"project\": " + PROJECT + ", \"" + field + "\": " + body + "}";
        assertThat(api().body(posted).post("/estimates" + route).asString())
                .isEqualTo(answer.extract().asString());
        return answer;
    }

    @Test
    void phasesOfTheProjectAndOfAModule() {
        read("/phases", Map.of()).body("phases[2].effortPm", closeTo(0.58 * EFFORT_PM, 1e-9));
        read("/phases", Map.of("lifecycle", "MBASE", "module", "Front / back"))
                .body("phases[2].cost", closeTo(760 * EFFORT_PM / 4, 1e-6));
    }

    @Test
    void staffingAndExplanation() {
        read("/staffing", Map.of())
                .body("startDate", equalTo("2027-01-01"))
                .body("months.find { it.effortPmByPhase['Product design'] }.month", equalTo("2027-01"))
                .body("months[0].month", equalTo("2026-09"))
                .body("effortPm", closeTo(1.07 * EFFORT_PM, 1e-9));
        read("/explanation", Map.of()).body("steps.find { it.name == 'base effort' }.value", closeTo(EFFORT_PM, 1e-9));
    }

    @Test
    void simulationAtTheLimitOfTrials() {
        ask(
                        "/simulations",
                        "settings",
                        "{\"trials\": 1000000, \"modelError\": 0, \"budget\": " + 1000 * EFFORT_PM + "}")
                .body("chance.withinBudget", closeTo(0.2, 0.002))
                .body("sensitivity[0].field", equalTo("modules[0].size.newSloc"));
        api().post(stored + "/simulations").then().statusCode(200).body("trials", equalTo(10_000));
        api().body("{\"trials\": 1000001}")
                .post(stored + "/simulations")
                .then()
                .statusCode(400)
                .body(containsString("trials"));
    }

    @Test
    void planningQuestions() {
        ask("/planning", "question", "{\"people\": 6}").body("planned.scheduleMonths", closeTo(EFFORT_PM / 6, 1e-9));
        ask("/planning", "question", "{\"finishDate\": \"2027-06-30\"}").body("possible", equalTo(false));
    }

    @Test
    void mistakesAreNamed() {
        api().get(stored + "/phases?module=Stok").then().statusCode(400).body(containsString("did you mean Stock?"));
        api().get(stored + "/staffing?lifecycle=agile").then().statusCode(400).body(containsString("lifecycle"));
        api().get("/projects/absent/explanation").then().statusCode(404);
    }

    @Test
    void theApiDocumentSpellsValuesAsTheAnswersDo() {
        api().basePath("/q")
                .get("/openapi?format=json")
                .then()
                .rootPath("components.schemas")
                .body("Stage.enum", hasItem("early-design"))
                .body("Level.enum", hasItem("VH"))
                .body("Amount.oneOf[0].type", equalTo("number"))
                .body("ModelChoice.type", equalTo("string"));
    }

    @Test
    void theGuideIsServed() {
        api().get("/guide").then().body("drivers.code", hasItem("RELY"));
    }
}
