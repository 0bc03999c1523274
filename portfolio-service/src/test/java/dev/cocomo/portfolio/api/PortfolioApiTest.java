package dev.cocomo.portfolio.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import dev.cocomo.formats.json.Json;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.model.tracking.Progress.Health;
import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.PortfolioServiceTest;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PortfolioApiTest extends PortfolioServiceTest {
    @TestHTTPResource("/api/v1/portfolio/stream")
    URI stream;

    @Test
    void currenciesStayApartUntilEveryRateIsSet() {
        InventedProject a = project("a");
        publish(
                a,
                a.maintained(1, 2, 10, 100_000),
                project("b").in("EUR").takes(50, 400_000),
                project("c").in("JPY").takes(5, 0));

        mine().get("/portfolio")
                .then()
                .body("projectCount", equalTo(3), "effortPm", equalTo(155.0), "unpricedCount", equalTo(1))
                .body("ownershipCostByCurrency", equalTo(Map.of("USD", 1.2e6, "EUR", 4e5, "JPY", 0.0)))
                .body("converted", nullValue());
        saveSettings("{\"reportingCurrency\": \"usd\"}");
        mine().get("/portfolio").then().body("conversion.missingRates", contains("EUR"), "converted", nullValue());
        saveSettings("{\"reportingCurrency\": \"USD\", \"rates\": {\"eur\": 3}}");
        mine().get("/portfolio")
                .then()
                .body(
                        "conversion.rates.EUR",
                        equalTo(3.0),
                        "converted.cost",
                        equalTo(2.2e6),
                        "converted.ownershipCost",
                        equalTo(2.4e6));
        mine().get("/portfolio/projects?sort=-cost").then().body("items.id", contains(id("b"), id("a"), id("c")));
    }

    @Test
    void rowsAreFilteredSearchedAndGrouped() {
        publish(
                project("a")
                        .tag("unit", "x")
                        .set("/project/name", "Zürich ledger")
                        .status("on-hold"),
                project("b").tag("unit", "y").tag("k:8", "a:b").starts("2027-01-01"),
                project("c"));

        assertThat(ids(mine().queryParam("tag", "unit:x", "unit:y"))).containsExactly(id("a"), id("b"));
        assertThat(ids(mine().queryParam("tag", "k\\:8:a:b"))).containsExactly(id("b"));
        assertThat(ids(mine().queryParam("status", "On Hold,active"))).containsExactly(id("a"));
        assertThat(ids(mine().queryParam("dated", "false"))).containsExactly(id("a"), id("c"));
        mine().queryParam("search", "ZÜRICH")
                .get("/portfolio/projects")
                .then()
                .body("total", equalTo(1), "items.id", contains(id("a")));
        mine().get("/portfolio/groups?by=tag:unit").then().body("items.group", contains("x", "y", null));
        api().get("/portfolio/projects/" + id("b"))
                .then()
                .body("finishDate", equalTo("2027-10-31"), "model.id", equalTo("cocomo-ii-2000"));
    }

    @Test
    void aStalledProjectIsShownAsThatWithItsReason() {
        var stalled = project("a").set("/tracking/progress", Json.tree("""
                        {"points": 8, "pointsDone": 2, "hoursSpent": 0, "percentComplete": 25, "status": "red",
                         "statusReason": "Nothing <since> February", "forecast": {"madeOn": "2026-06-01",
                         "stalledSince": "2026-02-01",
                         "basis": {"method": "none", "historyPercent": 0, "pooledProjects": 0, "scopePercent": 100}}}
                        """.getBytes(StandardCharsets.UTF_8)));
        publish(stalled);

        assertThat(mine().basePath("").get("/portfolio/projects").asString())
                .contains("Red, stalled", "Nothing &lt;since&gt; February");
    }

    @Test
    void aTrackersProgressReachesRowsAndTotals() {
        Progress late = new Progress(80, 20, 6000, 25, 12.5, 150.0, 1.5e6, LocalDate.of(2028, 3, 1), Health.RED);
        publish(project("a"), project("b").set("/tracking/progress", late));

        mine().get("/portfolio")
                .then()
                .body(
                        "forecastEffortPm",
                        equalTo(250.0),
                        "forecastCostByCurrency.USD",
                        equalTo(2.5e6),
                        "countByHealth.red",
                        equalTo(1));
        mine().get("/portfolio/projects?health=red").then().body("items.progress.percentComplete", contains(25.0));
        assertThat(ids(mine().queryParam("sort", "scopeGrowthPercent"))).containsExactly(id("b"), id("a"));
    }

    @ParameterizedTest
    @CsvSource({
        "/portfolio,  projectCount",
        "/portfolio/projects,  effortPm",
        "/portfolio/groups,  cost USD",
        "/portfolio/demand,  staff",
        "/portfolio/fiscal-years,  peakStaff"
    })
    void everyViewHasATableAndAnEtagThatFollowsItsContent(String view, String column) {
        publish(project("a").starts("2027-01-01"));
        String etag = mine().get(view).then().statusCode(200).extract().header("ETag");
        Response csv = mine().accept("text/csv").get(view);

        assertThat(csv.contentType()).startsWith("text/csv");
        assertThat(csv.asString().lines().findFirst().orElseThrow().split(",")).contains(column);
        mine().header("If-None-Match", etag).get(view).then().statusCode(304);
        publish(project("a").starts("2027-01-01").revision(2).takes(7, 7));
        mine().header("If-None-Match", etag).get(view).then().statusCode(200);
    }

    @Test
    void aTableHoldsEveryPageAndKeepsFormulasAsText() {
        publish(project("a").set("/project/name", "=1+1"), project("b"));

        assertThat(mine().get("/portfolio/projects?format=csv&limit=1")
                        .asString()
                        .lines())
                .hasSize(3)
                .element(1)
                .asString()
                .startsWith(id("a") + ",1,'=1+1,cocomo-ii-2000@1,post-architecture,planned,,,32000,100,10,");
    }

    @ParameterizedTest
    @CsvSource({
        "/portfolio?tags=unit:x, tags, did you mean tag",
        "/portfolio?tag=unit, tag, a name and a value",
        "/portfolio?status=activ, status, did you mean active",
        "/portfolio?correlation=2, correlation, between 0 and 1",
        "/portfolio?correlation=NaN, correlation, a number",
        "/portfolio?format=xml, format, json or csv",
        "/portfolio/projects?sort=effort, sort, did you mean effortPm",
        "/portfolio/projects?after=x, after, page before",
        "/portfolio/projects?limit=many, limit, whole number",
        "/portfolio/groups?by=unit, by, tag:unit",
        "/portfolio/demand?from=2027, from, a month",
        "/portfolio/demand?capacity=-1, capacity, between",
        "/portfolio/comparison, from, required"
    })
    void aWrongParameterIsNamed(String request, String field, String message) {
        api().get(request)
                .then()
                .statusCode(400)
                .body("errors[0].field", equalTo(field), "errors[0].message", containsString(message));
    }

    @Test
    void wrongOrStaleSettingsAreRefused() {
        api().body("{\"rates\": {\"EURO\": 0}, \"fiscalYearStartMonth\": 13}")
                .put("/portfolio/settings")
                .then()
                .statusCode(400)
                .body(
                        "errors.field",
                        contains("fiscalYearStartMonth", "reportingCurrency", "rates.EURO", "rates.EURO"));
        String etag = api().get("/portfolio/settings").header("ETag");
        saveSettings("{\"correlation\": 0.5}");
        api().header("If-Match", etag)
                .body("{}")
                .put("/portfolio/settings")
                .then()
                .statusCode(412);
        mine().get("/portfolio").then().body("range.correlation", equalTo(0.5));
    }

    @Test
    void aScenarioNamesWhatItCannotChange() {
        publish(project("a"), project("b"));

        mine().body(Map.of("drop", List.of(id("a"))))
                .post("/portfolio/scenarios")
                .then()
                .body("baseline.summary.effortPm", equalTo(200.0), "scenario.summary.effortPm", equalTo(100.0));
        mine().body(Map.of("drop", List.of("nothing"), "delayMonths", Map.of(id("b"), 3)))
                .post("/portfolio/scenarios")
                .then()
                .statusCode(400)
                .body("errors.message", contains(containsString("not among"), containsString("no start date")));
    }

    @Test
    void pagesAndDownloadsGiveTheOutlookAndTheScenario() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        publish(
                project("a")
                        .status("active")
                        .starts(today.minusMonths(3).toString())
                        .tracked(45, 200, today.plusMonths(6)),
                project("b").set("/project/name", "Kiosk <b>"),
                project("c").status("finished").set("/project/actuals/effortPm", 171));
        String scenario = "drop=" + id("a");

        mine().get("/portfolio")
                .then()
                .body("forecastEffortPm", equalTo(471.0), "outlook.spentEffortPm", equalTo(261.0));
        mine().get("/portfolio?" + scenario).then().body("forecastEffortPm", equalTo(361.0));
        mine().get("/portfolio/attention")
                .then()
                .body("items.id", contains(id("b")), "items[0].concerns.kind", contains("undated"));
        assertThat(mine().basePath("").get("/portfolio").asString())
                .contains("Effort outlook", "261.0 spent", "It has no start date");
        assertThat(mine().basePath("")
                        .get("/portfolio/scenario?delay=" + id("a") + ":2")
                        .asString())
                .contains("Paused for 2 months", "delay=" + id("a") + "%3A2&amp;format=csv&amp;follow=forecast");
        mine().get("/portfolio/demand?format=csv&follow=forecast&" + scenario)
                .then()
                .statusCode(200);
        assertThat(mine().get("/portfolio/board-report.html?" + scenario).asString())
                .contains("A scenario, not the plan", "Kiosk &lt;b&gt;", "<td>361</td>");
        assertThat(mine().get("/portfolio/board-report.xlsx").asByteArray()).startsWith('P', 'K');
        mine().basePath("").get("/portfolio/snapshots").then().statusCode(200);
    }

    @Test
    void anEventThatCannotBeCountedIsSetAsideAlone() {
        publish(project("a").takes(-1, 0), project("b"));

        assertThat(ids(mine())).containsExactly(id("b"));
        api().get("/dead-letters/portfolio").then().body(containsString("estimate.mostLikely.effortPm"));
        api().get("/portfolio/status")
                .then()
                .body("eventsBehind", equalTo(0), "brokerReachable", equalTo(true), "ready", equalTo(true));
    }

    @Test
    @Timeout(60)
    void theStreamNamesEachChange() throws Exception {
        try (Stream<String> lines = HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(stream).build(), HttpResponse.BodyHandlers.ofLines())
                .body()) {
            Iterator<String> messages =
                    lines.filter(line -> line.startsWith("data:")).iterator();
            assertThat(messages.next()).contains("\"projects\":[]");
            publish(project("a"));
            assertThat(nextNaming(messages)).contains("{\"id\":\"" + id("a") + "\",\"revision\":1,\"deleted\":false}");
            publish(project("a"), project("a").revision(2).deleted());
            assertThat(nextNaming(messages)).contains("\"revision\":2,\"deleted\":true");
        }
    }

    private static String nextNaming(Iterator<String> messages) {
        return Stream.generate(messages::next)
                .filter(message -> message.contains("\"id\""))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> ids(RequestSpecification request) {
        return request.get("/portfolio/projects")
                .then()
                .statusCode(200)
                .extract()
                .path("items.id");
    }
}
