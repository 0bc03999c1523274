package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class GridJourneyIT extends ProjectJourney {
    @Test
    void cellsArePastedSortedRatedAndSavedAsACopyThatIsCompared() {
        openProject("grid-paste");

        paste(labelled("New lines of Core"), "500\r\nlots\r\n");
        assertThat(page.locator("#cells .form-error")).containsText("row 2, column New lines");
        input("text").fill("12k\n8,000");
        button("Paste the cells").click();
        assertEffort("79.3"); // 2.94 x 20^1.0997
        type("Subsystem of Core", "Back");
        assertThat(page.locator("#modules .subtotal")).containsText("47.6"); // 12 / 20 of it

        page.locator("[data-sort]:has-text('New lines')").click();
        assertThat(page.locator("#modules tbody tr").first()).hasAttribute("data-name", "Module 1");
        labelled("Mark all modules shown").check();
        button("Rate").click();
        input("ratings.RELY").selectOption("VH");
        saveDialog();
        assertEffort("99.9"); // x 1.26
        labelled("Find a module or subsystem").fill("back");
        assertThat(page.locator("#shown")).hasText("1 of 2 shown, 1 marked");

        page.locator("summary:text-is('File')").click();
        button("Save as a new project").click();
        input("name").fill("Grid copy");
        input("id").fill("grid-paste");
        button("Save the copy").click();
        assertThat(page.locator("#save-as .form-error")).containsText("already a project");
        input("id").fill("grid-copy");
        button("Save the copy").click();
        assertThat(page).hasURL(Pattern.compile("/projects/grid-copy$"));
        type("New lines of Core", "2.000");
        assertThat(page.locator("#modules")).containsText("Type 2000 if 2.000 is thousands");
        type("New lines of Core", "0.002M");
        assertEffort("46.6"); // 36.99 x 1.26
        assertThat(page.locator("tr[data-name='Module 1'] .estimated")).hasText("37.3");

        page.navigate("/comparison?from=grid-paste&to=grid-copy");
        assertThat(page.locator("#causes tbody tr")).containsText("Size−53.3");
    }

    @Test
    void anUntouchedInputKeepsItsDigitsAndADialogAsksBeforeDroppingInput() {
        product.api().body("""
                {"name": "Digits", "modules": [{"name": "Core", "size": {"points": 5, "adapted": [{"sloc": 1000, "dm": 33.333333333333336}]}}]}""").put("/projects/grid-digits");
        page.navigate("/projects/grid-digits");
        assertThat(page.locator("#view")).containsText("no “Lines per point”");

        loaded().locator("[data-dialog=size]").click();
        assertThat(input("size.adapted[0].dm")).hasValue("33.3333");
        input("size.adapted[0].cm").fill("10");
        page.evaluate("() => { window.confirm = () => false; }");
        page.keyboard().press("Escape");
        saveDialog();
        product.api()
                .get("/projects/grid-digits")
                .then()
                .body(containsString("33.333333333333336"))
                .body("project.modules[0].size.adapted[0].cm.intValue()", equalTo(10));

        link("Help").click();
        assertThat(page.locator("h2:target")).hasText("The form");
    }

    private static void paste(Locator cell, String text) {
        cell.evaluate("""
                (cell, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  cell.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
                }""", text);
    }
}
