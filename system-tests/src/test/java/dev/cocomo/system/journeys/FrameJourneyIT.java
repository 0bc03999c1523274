package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Response;
import org.junit.jupiter.api.Test;

class FrameJourneyIT extends Journey {
    @Test
    void aWrongAddressGetsAPageInTheFrame() {
        Response response = page.navigate("/nowhere");

        assertThat(response.status()).isEqualTo(404);
        assertThat(response.headerValue("Content-Security-Policy")).startsWith("default-src 'self';");
        assertThat(page.locator("h1")).hasText("Not Found");
        assertThat(link("Portfolio")).hasAttribute("href", "/portfolio");
        inspect("error");
    }

    @Test
    void theChosenThemeOutlastsAReload() {
        page.navigate("/nowhere");
        button("Switch between light and dark").click();
        page.reload();

        assertThat(page.locator("html")).hasAttribute("data-theme", "dark");
    }
}
