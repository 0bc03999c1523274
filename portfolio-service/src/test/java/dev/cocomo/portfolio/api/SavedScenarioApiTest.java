package dev.cocomo.portfolio.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import dev.cocomo.events.Edits;
import dev.cocomo.portfolio.PortfolioServiceTest;
import dev.cocomo.testkit.Kafka;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SavedScenarioApiTest extends PortfolioServiceTest {
    private static final String ROUTE = "/portfolio/saved-scenarios";
    private static final LocalDate START =
            LocalDate.now(ZoneOffset.UTC).plusYears(1).withDayOfMonth(1);

    @BeforeEach
    void twoProjects() {
        publish(
                project("a").starts(START.toString()),
                project("b").starts(START.toString()).takes(40, 400_000));
    }

    @Test
    void savesListsComparesAndDeletes() {
        String cut = api().body(Map.of("name", "Cut <b>", "drop", List.of(id("b"))))
                .post(ROUTE)
                .then()
                .statusCode(201)
                .body("projects.effect", contains("Cancelled, with nothing spent"))
                .extract()
                .path("id");
        put(Map.of("name", "Later", "delayMonths", Map.of(id("a"), 12))).statusCode(201);

        api().get(ROUTE).then().body("items[0..1].name", contains("Later", "Cut <b>"));
        mine().get("/portfolio/scenario-comparison?saved={cut}&saved={later}", cut, run)
                .then()
                .body("baseline.summary.forecastEffortPm", closeTo(140, 1e-9))
                .body("scenarios.outlook.summary.forecastEffortPm", contains(100.0, 140.0));
        mine().get("/portfolio?saved=" + cut).then().body("forecastEffortPm", closeTo(100, 1e-9));
        mine().queryParam("delay", id("b") + ":0")
                .get("/portfolio?saved=" + cut)
                .then()
                .body("forecastEffortPm", closeTo(140, 1e-9));
        assertThat(page("/portfolio/scenarios?compare=" + cut + "&compare=" + run))
                .contains("Side by side", "Cut &lt;b&gt;", "(−40)");

        api().delete(ROUTE + "/" + cut).then().statusCode(204);
        api().get(ROUTE).then().body("items.id", not(hasItem(cut)));
        mine().get("/portfolio?saved=" + cut).then().statusCode(404);
    }

    @Test
    void namesWhatIsWrongWithOne() {
        put(Map.of("name", " ", "delayMonths", Map.of(id("a"), 0)))
                .statusCode(400)
                .body("errors.field", contains("name", "delayMonths"));
        put(Map.of("name", "N", "drop", List.of("nowhere"))).statusCode(400).body("errors.field", contains("drop"));
        put(Map.of("name", "N", "drop", List.of(id("a")))).statusCode(201);
        post("undo", "{}").statusCode(409);
        publish(project("a").revision(2));
        post("apply", "{}").statusCode(409).body("detail", containsString("edited since"));
        assertThat(page("/portfolio/scenario?saved=" + run)).contains("Cannot be applied", "Save again");
        post("apply", "{\"leaveOut\": [\"other\"]}").statusCode(400).body("errors.field", contains("leaveOut"));
        api().header("If-Match", "\"7\"")
                .body("{}")
                .post(ROUTE + "/" + run + "/apply")
                .then()
                .statusCode(412);
    }

    @Test
    void applyingSendsAnEventForEachProjectAndIsNotCountedTwice() {
        put(Map.of("name", "Both", "drop", List.of(id("b")), "delayMonths", Map.of(id("a"), 3)));

        post("apply", "{}").statusCode(202).body("projects.state", contains("waiting", "waiting"));

        eventually(() -> assertThat(List.of(sent("a"), sent("b"))).allMatch(events -> events.size() == 1));
        Kafka.Published move = sent("a").get(0);
        assertThat(move.json().at("/plan/startDate").asText())
                .isEqualTo(START.plusMonths(3).toString());
        assertThat(move.headers().get("ce_id"))
                .isNotEqualTo(sent("b").get(0).headers().get("ce_id"));
        api().delete(ROUTE + "/" + run).then().statusCode(409);

        var made = new Edits.Answer(move.json().get("id").asText(), 2, null);
        publish(
                project("a")
                        .revision(2)
                        .starts(START.plusMonths(3).toString())
                        .set("/edits", Edits.at(2).plus(made)),
                project("b").revision(2).starts(START.toString()));

        api().get(ROUTE + "/" + run)
                .then()
                .body("status", equalTo("partly-applied"))
                .body("projects.state", contains("applied", "refused"))
                .body("projects[1].reason", containsString("edited since"));
        mine().get("/portfolio/projects?saved=" + run)
                .then()
                .body("items.startDate", contains(START.plusMonths(3).toString()));
        put(Map.of("name", "Other", "drop", List.of(id("a")))).statusCode(409);

        post("undo", "{}").statusCode(202);
        eventually(() -> assertThat(sent("a")).anyMatch(event -> event.value().contains(START.toString())));
    }

    @Test
    void thePageOffersEachProjectOnlyWhatCanBeDoneWithIt() {
        String past = START.minusMonths(15).toString();
        publish(
                project("begun").starts(past).status("active"),
                project("done").starts(past).status("finished"),
                project("undated"));

        assertThat(page("/portfolio/scenario?delay=" + id("begun") + ":2&delay=" + id("done") + ":2"))
                .contains("Delay of Project " + id("a"), "Pause of Project " + id("begun"), "Paused for 2 months")
                .doesNotContain("handle-" + id("done"), "handle-" + id("undated"), id("done") + "%3A2");
    }

    private ValidatableResponse put(Map<String, Object> scenario) {
        return api().body(scenario).put(ROUTE + "/" + run).then();
    }

    private ValidatableResponse post(String action, String body) {
        return api().body(body).post(ROUTE + "/" + run + "/" + action).then();
    }

    private List<Kafka.Published> sent(String project) {
        return kafka().read("cocomo.project-changes", id(project));
    }

    private String page(String address) {
        return RestAssured.given()
                .queryParam("tag", "run:" + run)
                .get(address)
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }
}
