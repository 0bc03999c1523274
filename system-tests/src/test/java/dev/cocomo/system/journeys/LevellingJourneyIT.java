package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cocomo.system.harness.Product.eventually;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Locator;
import java.time.Year;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

/** Each project costs 369,868 and takes under twelve months from January, so a budget of 370,000 has room for one. */
class LevellingJourneyIT extends Journey {
    private static final String MINE = "?tag=journey:levelling";
    private static final int NEXT_YEAR = Year.now(ZoneOffset.UTC).getValue() + 1;

    @Test
    void aManagerFitsTwoProjectsIntoOneBudget() {
        save("Atlas");
        save("Beacon");
        eventually(() -> product.api().get("/portfolio" + MINE).then().body("projectCount", equalTo(2)));
        page.navigate("/portfolio/scenario" + MINE);
        Locator outcome = page.locator("#levelling-outcome");

        loaded().getByText("Budgets, priorities and other rules").click();
        button("Add a budget").click();
        page.locator("[name=year]").fill(Integer.toString(NEXT_YEAR));
        page.locator("[name=budget]").fill("370k");
        page.getByLabel("Currency of the budgets").fill("USD");
        button("Add a rule for a project").click();
        page.locator("[name=project]").fill("levelling-Atlas");
        page.getByLabel("Priority").fill("0");
        button("Level the portfolio").click();
        assertThat(page.getByLabel("Priority")).hasAttribute("aria-invalid", "true");

        page.getByLabel("Priority").fill("3");
        button("Level the portfolio").click();
        assertThat(outcome).containsText("Everything fits with 12 months of delay, to 1 project. That is proved");
        assertThat(page.locator("#effects")).containsText("Beacon: 12 months later");

        page.getByLabel("Longest delay").fill("0");
        button("Level the portfolio").click();
        assertThat(outcome).containsText("Nothing fits");
        assertThat(outcome).containsText("Fiscal year " + NEXT_YEAR + " spends 739,737 of 370,000 USD");
        inspect("portfolio-levelling");

        button("Drop Atlas").click();
        assertThat(outcome).isEmpty();
        button("Level the portfolio").click();
        assertThat(outcome).containsText("Everything fits as it is");
    }

    private void save(String name) {
        String project = """
                {"name": "%s", "startDate": "%d-01-01", "model": "cocomo-ii-2000", "tags": {"journey": "levelling"},
                 "modules": [{"name": "Core", "laborRate": 10000, "size": {"newSloc": 10000}}]}""";
        product.api().body(project.formatted(name, NEXT_YEAR)).put("/projects/levelling-" + name);
    }
}
