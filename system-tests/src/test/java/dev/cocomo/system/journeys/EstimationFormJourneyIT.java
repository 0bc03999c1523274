package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class EstimationFormJourneyIT extends ProjectJourney {
    /** The figures are those of a two-module project exported from USC COINCOMO 2.0. */
    @Test
    void aProjectIsTypedInByKeyboard() {
        page.navigate("/");
        button("New project").click();
        input("name").fill("Typed <b>in</b>");
        button("Create").click();
        button("Add the first module").click();
        assertThat(labelled("Name of Module 1")).isFocused();

        typeAcross("One", "9,548", "", "7k");
        page.keyboard().press("Enter");
        page.keyboard().press("Insert");
        assertThat(labelled("Name of Module 1")).isFocused();
        typeAcross("Two", "2500", "", "8 500");
        page.keyboard().press("ArrowUp");

        assertThat(page.locator("#totals .likely")).containsText("331,911");
        assertThat(page.locator("#totals tbody td:nth-child(2)")).hasText(new String[] {"36.3", "45.4", "56.7"});
        assertThat(labelled("Labour rate of One")).isFocused();
        assertThat(labelled("Labour rate of One")).hasValue("7,000");
        assertThat(page.locator("h1")).containsText("Typed <b>in</b>");

        type("New lines of Two", "-5");
        assertThat(page.locator("#modules .field-error")).containsText("“-5” was not saved");
        assertEffort("45.4");
        inspect("project");
    }

    @Test
    void ratingsAreExplainedAndMoveTheEstimate() {
        openProject("form-ratings");

        button("Drivers of Core: 1.00").click();
        Locator veryHigh = page.locator("label:has([name=level-RELY][value=VH])");
        assertThat(veryHigh).containsText("×1.26 · +26% effort");
        veryHigh.click();
        assertThat(page.locator("output.preview")).containsText("46.6");
        inspect("drivers");
        labelled("CPLX rating").fill("XH+50");
        button("Save").click();
        assertThat(labelled("CPLX rating")).hasAttribute("aria-invalid", "true");
        labelled("CPLX rating").fill("H+50");
        saveDialog();
        assertEffort("58.5"); // 36.99 x 1.26 x (1.17 + 1.34) / 2

        page.locator("[data-dialog=schedule]").click();
        page.locator("[name=level-SCED][value=L]").check();
        saveDialog();
        assertEffort("66.7"); // x 1.14

        page.locator("[data-dialog=scale-factors]").first().click();
        page.getByText("Work out PMAT from the questionnaire").click();
        input("processAreas.training").selectOption("almost-always");
        inspect("scale-factors");
        saveDialog();
        assertEffort("59.9"); // PMAT falls from 4.68 to 0: x 10^-0.0468

        page.locator("[data-dialog=risk]").click();
        assertThat(page.locator("#dialog")).containsText("SCED Low with RELY Very High");
        inspect("risk");
    }

    @Test
    void sizeAddsUpLinesFunctionPointsAndAdaptedCode() {
        openProject("form-size");

        button("Size of Core: 10,000").click();
        input("size.newSloc").fill("500 / 1k / 2k");
        page.locator("summary:text-is('Function points')").click();
        input("size.functionPoints.unadjusted").fill("100");
        labelled("Internal logical files, low").fill("2");
        input("size.functionPoints.language").fill("Java");
        page.getByText("Adapted and reused code").click();
        button("Add existing code").click();
        input("size.adapted[0].sloc").fill("10,000");
        input("size.adapted[0].dm").fill("110");
        input("size.adapted[0].cm").fill("20");
        input("size.adapted[0].im").fill("50");
        button("Save").click();
        assertThat(input("size.adapted[0].dm")).hasAttribute("aria-invalid", "true");
        inspect("size");
        input("size.adapted[0].dm").fill("10");
        saveDialog();

        // 1,000 + (100 + 2 x 7) x 53 + 10,000 x (4 + 25 x (1 + 0.02 x 30 x 0.4)) / 100
        assertThat(stat("Size")).hasText("10,542 SLOC");
        assertThat(labelled("New lines of Core")).hasValue("500 / 1,000 / 2,000");
        button("Size of Core: 10,542").click();
        button("Remove").click();
        saveDialog();
        assertThat(stat("Size")).hasText("7,042 SLOC");
    }

    @Test
    void modulesAreCopiedCutClearedAndBroughtBack() {
        openProject("form-edit");

        button("Add note on Core").click();
        input("notes").fill("From the tender");
        saveDialog();
        labelled("Mark Core").check();
        page.keyboard().press("Control+c");
        button("Paste").click();
        assertEffort("79.3"); // 2.94 x 20^1.0997
        button("Clear all").click();
        assertEffort("0.0");
        page.keyboard().press("Control+z");
        assertEffort("79.3");
        button("Undo").click();
        assertEffort("37.0");
        button("Redo").click();
        labelled("Mark Core (2)").check();
        button("Cut").click();
        assertEffort("37.0");

        openProject("form-receiver");
        button("Paste").click();
        assertThat(button("Note on Core (2)")).hasAttribute("title", "From the tender");
    }

    @Test
    void aColleaguesChangeIsShownAndNotOverwritten() {
        openProject("form-shared");

        labelled("New lines of Core").fill("20000");
        product.api().body("{\"schedule\": \"L\"}").patch("/projects/form-shared");
        labelled("New lines of Core").press("Enter");
        assertThat(page.locator(".notices")).containsText("Your change was not saved");
        assertEffort("42.2"); // 36.99 x 1.14
        button("Apply mine on top").click();
        assertEffort("90.4"); // 79.27 x 1.14

        product.api().body("{\"schedule\": \"N\"}").patch("/projects/form-shared");
        assertEffort("79.3");
        assertThat(page.locator(".notices")).containsText("Changed schedule");
    }

    @Test
    void settingsChangeTheStageAndTheOtherStagesHaveTheirOwnDialogs() {
        openProject("form-stages");

        button("Settings and notes").click();
        input("stage").selectOption("early-design");
        input("tags").fill("unit: journeys");
        inspect("settings");
        saveDialog();
        assertThat(page.locator(".tags")).hasText("unit: journeys");
        button("Drivers of Core: 1.00").click();
        page.locator("[name=level-PERS][value=XH]").check();
        saveDialog();
        assertEffort("18.5"); // PERS Extra High is 0.50

        button("Settings and notes").click();
        input("stage").selectOption("application-composition");
        saveDialog();
        button("Size of Core: 0").click();
        input("size.applicationPoints.components").fill("13");
        saveDialog();
        assertEffort("10.0"); // 13 components of 10 points, at 13 points a month

        page.navigate("/?search=unit:journeys");
        assertThat(page.locator("tbody tr")).hasText(new Pattern[] {Pattern.compile("form-stages")});
    }

    private void typeAcross(String first, String... cells) {
        page.keyboard().type(first);
        for (String cell : cells) {
            page.keyboard().press("Tab");
            page.keyboard().type(cell);
        }
    }
}
