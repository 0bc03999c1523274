package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Product;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** First, so that the shared server is still empty. */
@Order(1)
class HomeJourneyIT extends ProjectJourney {

    @Override
    protected Product server() {
        return Product.unused();
    }

    /** {@code EstFileTest} works out the figures of this file. */
    @Test
    void anEmptyInstallOffersThreeWaysInAndImportsAUscFile() {
        page.navigate("/");
        assertThat(page.locator(".ways button"))
                .hasText(new String[] {"New project", "Import a file", "Load the demo"});
        inspect("welcome");

        button("Import a file").click();
        page.waitForURL("**/import*");
        loaded().locator("[name=file]").setInputFiles(Samples.inventedPath("usc-est/ferry.est"));
        button("Import").click();
        link("Open the project").click();
        assertEffort("79.6");
        assertThat(stat("Schedule")).hasText("14.5 months");

        link("Projects").click();
        assertThat(page.locator("tbody tr")).containsText("79.6");
        inspect("home");
    }
}
