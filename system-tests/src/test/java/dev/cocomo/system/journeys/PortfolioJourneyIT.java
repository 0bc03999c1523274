package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cocomo.system.harness.Product.eventually;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Locator;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** With every rating Nominal, 2.94 x KSLOC^1.0997 is 36.98685, 79.26656 and 123.80483 for 10, 20 and 30 KSLOC. */
class PortfolioJourneyIT extends Journey {
    private static final String MINE = "?tag=journey:portfolio";
    private static final String KIOSK = "Kiosk <b>&</b>";

    /** A plan whose start has passed would be counted from today. */
    private static final int NEXT_YEAR = Year.now(ZoneOffset.UTC).getValue() + 1;

    @AfterEach
    void resetSettings() {
        if (product != null) {
            product.api().body("{}").put("/portfolio/settings");
        }
    }

    @Test
    void aFinanceDirectorReviewsTheBudget() {
        save("ledger", "Ledger", 20_000, "USD", 10_000);
        save("kiosk", KIOSK, 10_000, "EUR", 5000);
        eventually(() -> product.api().get("/portfolio" + MINE).then().body("projectCount", equalTo(2)));

        page.navigate("/portfolio" + MINE);
        assertThat(stat("Effort outlook")).hasText("116.3 PM");
        assertThat(stat("Cost outlook")).hasText(new String[] {"185k EUR", "793k USD"});

        setRateAndCapacity();
        readTheOverview();
        sortAndSearch();
        tryAScenario();
        watchAChangeAndCompare();
    }

    private void setRateAndCapacity() {
        link("Settings").click();
        page.getByLabel("Reporting currency").fill("USD");
        page.getByLabel("Rate of EUR").fill("-2");
        page.getByLabel("People").last().fill("8");
        page.getByLabel("Tag").last().fill("journey:portfolio");
        button("Save the settings").click();
        assertThat(page.getByLabel("Rate of EUR")).hasAttribute("aria-invalid", "true");
        page.getByLabel("Rate of EUR").fill("2");
        button("Save the settings").click();
        assertThat(page.locator("#toasts")).containsText("Settings saved");
        inspect("portfolio-settings");
    }

    private void readTheOverview() {
        page.navigate("/portfolio" + MINE);
        assertThat(stat("Cost outlook")).hasText("1.16M USD");
        assertThat(page.locator("#range")).containsText("Converted at 1 EUR = 2 USD");
        // Both projects are programming from April, and the smaller one ends in mid-December.
        assertThat(page.locator("#over-capacity")).containsText("Apr " + NEXT_YEAR + " to Nov " + NEXT_YEAR);

        page.getByLabel("Correlation between projects").fill("1");
        button("Apply").click();
        // Fully correlated, P90 is the sum of each project's: 1,162,534.1 x exp(0.236 + 1.2815516 x 0.571).
        assertThat(cells("#range", "All costs in USD").nth(3)).hasText("3,059,857");
        page.getByLabel("Group by").selectOption("currency");
        assertThat(cells("#groups", "EUR").nth(2)).hasText("37.0");
        inspect("portfolio");
    }

    private void sortAndSearch() {
        link("All projects").click();
        Locator names = page.locator("#rows tbody th");
        assertThat(names).hasText(new String[] {"Ledger", KIOSK});
        link("Project").click();
        assertThat(names).hasText(new String[] {KIOSK, "Ledger"});
        assertThat(page.locator("#rows tfoot")).containsText("1,162,534 USD");
        inspect("portfolio-projects");
        page.getByLabel("Search the projects").fill("LEDG");
        button("Search").click();
        assertThat(names).hasText(new String[] {"Ledger"});
    }

    private void tryAScenario() {
        link("Scenario").click();
        button("+6 months for Ledger").click();
        assertThat(page.locator("#effects")).containsText("Ledger: 6 months later");
        button("Drop " + KIOSK).click();
        assertThat(cells("#effects", "Cost outlook (USD)")).hasText(new String[] {"1,162,534", "792,666", "−369,868"});
        assertThat(cells("#effects", "Months over capacity").nth(1)).hasText("0");
        inspect("portfolio-scenario");
    }

    private void watchAChangeAndCompare() {
        link("Overview").click();
        button("Take a snapshot").click();
        page.getByLabel("Name").fill("Board pack");
        button("Save the snapshot").click();
        assertThat(page.locator("#toasts")).containsText("Snapshot taken");

        product.api()
                .body(Map.of("id", "portfolio-double", "parameters", Map.of("a", 5.88)))
                .post("/models")
                .then()
                .statusCode(201);
        product.api()
                .body(Map.of("model", "portfolio-double"))
                .patch("/projects/portfolio-kiosk")
                .then()
                .statusCode(200);
        save("ledger", "Ledger", 30_000, "USD", 10_000);
        assertThat(stat("Effort outlook")).hasText("197.8 PM");

        link("Snapshots").click();
        inspect("portfolio-snapshots");
        button("Compare").click();
        page.getByLabel("Filter by tag").selectOption("journey:portfolio");
        assertThat(stat("Recalibration")).hasText("+37.0 PM");
        assertThat(stat("Project changes")).hasText("+44.5 PM");
        inspect("portfolio-comparison");
    }

    private Locator cells(String card, String line) {
        return page.locator(card + " tr:has(th :text-is('" + line + "'), th:text-is('" + line + "')) td");
    }

    private void save(String id, String name, int sloc, String currency, int laborRate) {
        String project = """
                {"name": "%s", "currency": "%s", "startDate": "%d-01-01", "model": "cocomo-ii-2000",
                 "tags": {"journey": "portfolio"},
                 "modules": [{"name": "Core", "laborRate": %d, "size": {"newSloc": %d}}]}""";
        product.api()
                .body(project.formatted(name, currency, NEXT_YEAR, laborRate, sloc))
                .put("/projects/portfolio-" + id);
    }
}
