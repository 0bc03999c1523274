package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;

class ModelJourneyIT extends ProjectJourney {
    @Test
    void aModelIsCopiedEditedComparedAndMadeTheDefault() {
        page.navigate("/models");
        button("New model").click();
        input("id").fill("journey");
        input("from").selectOption("cocomo-ii-2000");
        button("Create").click();

        input("parameters.a").fill("-1");
        button("Save as a new version").click();
        assertThat(input("parameters.a")).hasAttribute("aria-invalid", "true");
        input("parameters.a").fill("5,88");
        input("parameters.postArchitecture.RELY.VH").fill("1.3");
        inspect("model");
        button("Save as a new version").click();
        button("Compare").click();
        assertThat(page.locator("#differences tbody tr"))
                .hasText(new String[] {"a2.945.88+100.0%", "postArchitecture.RELY.VH1.261.3+3.2%"});
        inspect("model-comparison");

        try {
            link("Models").click();
            loaded().locator("tr:has(a[href='/models/journey']) button").click();
            assertThat(page.locator("tr:has(.badge.good)")).containsText("journey");
            inspect("models");
            openProject("model-follower", "default");
            assertEffort("74.0"); // Twice 36.99.
        } finally {
            product.api().body("{\"model\": \"cocomo-ii-2000\"}").put("/default-model");
        }
    }
}
