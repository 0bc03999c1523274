package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Product;
import org.junit.jupiter.api.Test;

class HomeJourneyIT extends ProjectJourney {
    /** The USC tool showed 61.9 person-months and 13.5 months for this file. */
    @Test
    void anEmptyInstallOffersThreeWaysInAndImportsAUscFile() {
        try (Product empty = Product.start()) {
            page.navigate(empty.url());
            assertThat(page.locator(".ways button"))
                    .hasText(new String[] {"New project", "Import a file", "Load the demo"});
            inspect("welcome");

            button("Import a file").click();
            input("file").setInputFiles(Samples.path("usc-est/ed-10k-notes-crlf.est"));
            button("Import").click();
            link("Open the project").click();
            assertEffort("61.9");
            assertThat(stat("Schedule")).hasText("13.5 months");

            link("Projects").click();
            assertThat(page.locator("tbody tr")).containsText("61.9");
            inspect("home");
        }
    }
}
