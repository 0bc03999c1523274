package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cocomo.system.harness.Product.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import org.junit.jupiter.api.Test;

class MaintenanceJourneyIT extends Journey {
    /** Changing a fifth of 100 KSLOC takes 2.94 x (20 x 1.12)^1.0997 = 89.79 person-months a year. */
    @Test
    void triesAPlanAsItIsTypedAndSavesIt() {
        open("a-maintained-shop");
        assertThat(page.locator("#headline")).containsText("placeholders");

        type("years", "10");
        type("modifiedPercent", "20");
        assertThat(firstYear(4)).hasText("89.8");
        assertThat(stat("Maintenance")).hasText("8.98M USD");
        product.api().get("/maintenance/projects/a-maintained-shop").then().statusCode(404);

        type("years", "31");
        assertThat(page.locator("[name=years] + .field-error")).containsText("30");
        type("years", "10");
        type("discountPercent", "10");
        page.getByText("Ratings that differ").click();
        page.selectOption("[name='ratings.RELY']", "\"VL\"");
        assertThat(firstYear(4)).hasText("110.4");
        page.getByText("Ratings that differ").click();

        page.getByText("Modules that differ").click();
        button("Add a module").click();
        type("modules[0].laborRate", "20000");
        assertThat(stat("Maintenance")).hasText("16.6M USD");
        button("Save plan").click();
        assertThat(page.locator("#state .badge")).hasText("Saved");
        page.reload();
        assertThat(page.locator("[name='modules[0].laborRate']")).hasValue("20000");
        assertThat(page.locator("[name='ratings.RELY']")).hasValue("\"VL\"");
        inspect("maintenance-plan");

        button("All plans").click();
        assertThat(page.locator("tr:has-text('a-maintained-shop') td").nth(1)).hasText("1,104");
        inspect("maintenance-plans");
    }

    @Test
    void takesLinesFromAComparisonAndNeverOverwritesAnotherChange() {
        open("a-compared-shop");
        page.getByText("Lines in place of percentages").click();
        button("Read them from two versions of the code").click();
        String report = """
                {"header": {"cloc_version": "2.11"}, "same": {"Java": {"code": 9000}}, "removed": {"Java": {"code": 77}},
                 "added": {"Java": {"code": 3000}}, "modified": {"Java": {"code": 7000}}}""";
        page.setInputFiles("[name=file]", new FilePayload("diff.json", "application/json", report.getBytes(UTF_8)));
        page.fill("[name=months]", "6");
        button("Read").click();
        assertThat(firstYear(2)).hasText("14,000");
        button("Save plan").click();
        assertThat(page.locator("#state .badge")).hasText("Saved");

        product.api()
                .body("{\"years\": 7}")
                .put("/maintenance/projects/a-compared-shop")
                .then()
                .statusCode(200);
        button("Save plan").click();
        assertThat(page.locator(".form-error")).containsText("has changed");
        product.api().get("/maintenance/projects/a-compared-shop").then().body("plan.years", equalTo(7));

        page.reload();
        button("Delete plan").click();
        assertThat(page.locator("#state .badge")).hasText("Not saved");
    }

    private void open(String id) {
        product.api().body("""
                        {"name": "%s", "model": "cocomo-ii-2000", "modules": [
                          {"name": "Stock", "laborRate": 10000, "size": {"newSloc": 50000}},
                          {"name": "Orders", "laborRate": 10000, "size": {"newSloc": 50000}}]}""".formatted(id)).put("/projects/" + id).then().statusCode(201);
        eventually(() -> product.api()
                .body("{}")
                .post("/maintenance/projects/" + id + "/projections")
                .then()
                .statusCode(200));
        page.navigate("/maintenance/" + id);
    }

    private void type(String name, String text) {
        page.fill("[name='" + name + "']", text);
        page.keyboard().press("Tab");
    }

    private Locator firstYear(int column) {
        return page.locator("#years td").nth(column);
    }
}
