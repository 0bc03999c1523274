package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;

/** Core is 10,000 lines, which take 36.99 person-months at Nominal. */
class DefaultsJourneyIT extends ProjectJourney {
    @Test
    void defaultsAreOverriddenAndSurviveAChangeOfStage() {
        openProject("form-defaults");

        page.locator("[data-dialog=defaults]").click();
        labelled("CPLX rating").fill("H");
        labelled("RELY rating").fill("VH");
        inspect("defaults");
        saveDialog();
        assertEffort("54.5"); // x 1.17 x 1.26

        page.locator("[data-dialog=drivers]").click();
        assertThat(page.locator("[name=level-CPLX][value=H]")).isChecked();
        page.locator("[name=level-CPLX][value=N]").check();
        saveDialog();
        assertEffort("46.6"); // x 1.26

        changeStage("early-design");
        assertEffort("37.0");
        changeStage("post-architecture");
        assertEffort("46.6");

        labelled("Mark Core").check();
        button("Cut").click();
        assertThat(page.locator("#modules .empty")).isVisible();
        openProject("form-defaults-receiver");
        button("Paste").click();
        assertEffort("89.6"); // 2.94 x 20^1.0997 x (1 + 1.26) / 2
    }

    @Test
    void ownDriversAndOtherPointsMoveTheEstimate() {
        openProject("form-own-drivers");

        page.locator("[data-dialog=custom-drivers]").click();
        button("Add a driver").click();
        input("customDrivers[0].name").fill("AI <i>assistance</i>");
        input("customDrivers[0].factor").fill("0.6 / 0.79 / 1.03");
        input("customDrivers[0].source").fill("A study");
        button("Save").click();
        assertThat(input("customDrivers[0].sharePercent")).hasAttribute("aria-invalid", "true");
        input("customDrivers[0].sharePercent").fill("44.5");
        inspect("own-drivers");
        saveDialog();
        assertEffort("33.5"); // x 0.907
        assertThat(page.locator(".own-driver")).containsText("AI <i>assistance</i>, ×0.907");

        page.locator("[data-dialog=size]").click();
        page.locator("summary:text('COSMIC points')").click();
        input("size.cosmic.points").fill("300");
        input("size.cosmic.language").fill("Kotlin");
        page.locator("summary:text('Use-case points')").click();
        input("size.useCasePoints.useCases.average").fill("2");
        input("size.useCasePoints.slocPerPoint").fill("50");
        assertThat(page.locator("output.preview")).containsText("28,649"); // + 300 x 1.11 x 53 + 20 x 50
        inspect("other-points");
        saveDialog();
        assertThat(page.locator("main")).containsText("Assumption: Kotlin");
    }

    private void changeStage(String stage) {
        button("Settings and notes").click();
        input("stage").selectOption(stage);
        saveDialog();
    }
}
