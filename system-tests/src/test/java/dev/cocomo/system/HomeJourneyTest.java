package dev.cocomo.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.cocomo.fixtures.Samples;
import org.junit.jupiter.api.Test;

class HomeJourneyTest extends ProjectJourney {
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
