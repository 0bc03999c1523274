package dev.cocomo.system.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.system.contract.ApiExamples;
import dev.cocomo.system.harness.OneCalendar;
import dev.cocomo.system.harness.Product;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The demo's server also takes the tests that change what a shared one must keep, so they go from least to most disturbing. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DemoIT {
    private static Product product;

    @BeforeAll
    static void start() {
        product = Product.start("--demo");
    }

    @AfterAll
    static void stop() {
        if (product != null) {
            product.close();
        }
    }

    @Test
    @Order(1)
    void isWholeWhenTheServerSaysItIsReady() throws IOException {
        JsonPath portfolio = product.api().get("/portfolio").jsonPath();
        assertThat(product.errors()).doesNotContain("--demo");
        assertThat(portfolio.getMap("countByHealth")).containsOnlyKeys("green", "amber", "red");
        assertThat(product.api()
                        .get("/portfolio/attention")
                        .jsonPath()
                        .<String>getList("items.concerns.kind.flatten()"))
                .contains("stalled", "overrunning", "overdue", "growing", "unpriced", "undated");
        assertThat(portfolio.getDouble("converted.maintenanceCost")).isPositive();
        assertThat(product.api().get("/portfolio/snapshots").jsonPath().<String>getList("items.name"))
                .containsExactly("Quarterly review", "Approved budget", "First estimates");
        assertThat(product.api().get("/portfolio/board-report.html").asString()).contains("The largest movements");
        assertThat(product.api().get("/projects").jsonPath().getList("items")).hasSize(30);
        product.api().get("/projects/marketplace").then().body("estimate.analogy.similarProjects.size()", equalTo(3));
        String closest = product.api().get("/projects/marketplace").path("estimate.analogy.similarProjects[0].name");
        assertThat(product.api().basePath("").get("/projects/marketplace").asString())
                .contains("<li>" + closest + ": ");
        product.api().get("/models").then().body("defaultModel", equalTo("cocomo-ii-2000"));
    }

    @Test
    @Order(2)
    void theTutorialPrintsWhatItShows(@TempDir Path folder) throws IOException {
        Tutorial.follow(product, folder);
    }

    @Test
    @Order(3)
    void hasOneCalendarInEveryService() {
        LocalDate planned = OneCalendar.assertHolds(product, "warehouse-robotics");
        product.api()
                .contentType("application/merge-patch+json")
                .body("{\"calendar\": \"whole-mbase\"}")
                .patch("/projects/warehouse-robotics")
                .then()
                .statusCode(200);
        assertThat(OneCalendar.assertHolds(product, "warehouse-robotics")).isAfter(planned);
    }

    @Test
    @Order(4)
    void loadsOnlyOnce() {
        product.api().delete("/projects/marketplace").then().statusCode(204);
        product.api().post("/demo").then().statusCode(200).body("loadedNow", equalTo(false));
        product.api().get("/projects/marketplace").then().statusCode(404);
    }

    @Test
    @Order(5)
    void acceptsEveryExampleOfTheApiDocument() throws IOException {
        ApiExamples.assertAreAccepted(product);
    }
}
