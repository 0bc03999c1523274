package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;

/**
 * Steps shared by the journeys through a project. Their figures are worked by hand from the COCOMO II.2000 equations:
 * all Nominal, 10,000 lines take 2.94 x 10^1.0997 = 36.99 person-months and 3.67 x 36.99^0.3179 = 11.57 months.
 */
abstract class ProjectJourney extends Journey {
    /** Stores a project with one module, Core, of 10,000 lines at 10,000 a month, and opens it. */
    void openProject(String id, String model) {
        product.api()
                .body("""
                        {"name": "%s", "model": "%s", "startDate": "2027-01-01", "modules": [
                          {"name": "Core", "laborRate": 10000, "size": {"newSloc": 10000, "slocPerPoint": 100}}]}
                        """.formatted(id, model))
                .put("/projects/" + id)
                .then()
                .statusCode(201);
        page.navigate("/projects/" + id);
    }

    void openProject(String id) {
        openProject(id, "cocomo-ii-2000");
    }

    Locator labelled(String label) {
        return loaded().getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
    }

    Locator input(String name) {
        return loaded().locator("[name='" + name + "']:visible");
    }

    void type(String cell, String text) {
        labelled(cell).fill(text);
        labelled(cell).press("Enter");
    }

    void saveDialog() {
        button("Save").click();
        assertThat(page.locator("dialog[open]")).hasCount(0);
    }

    void assertEffort(String personMonths) {
        assertThat(stat("Effort")).hasText(personMonths + " PM");
    }
}
