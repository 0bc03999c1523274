package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.cocomo.fixtures.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The invented example has 20 finished and 20 open issues of 2 points, and a cancelled one. */
class ForecastJourneyIT extends Journey {
    private static final Path EXAMPLE = Samples.inRepository("examples/backlog.csv");
    private static final int PHONE = 390;

    @Test
    void anExportIsForecastCorrectedKeptAndConnected() throws IOException {
        page.navigate("/");
        link("Forecast").click();
        drop("main", "Numer;Otwarte;Gotowe\n1;2026-01-05;2026-01-07\n2;2026-01-05;\n");
        assertThat(page.locator("#outcome")).containsText("Name its columns");
        inspect("forecast-refused");
        choose("Id", "Numer");
        assertThat(page.locator("#outcome")).containsText("resolved=NAME");
        choose("Resolved", "Gotowe");
        assertThat(stat("Plain table")).hasText("2 issues");

        drop("main", Files.readString(EXAMPLE));
        page.getByLabel("As of").fill("2026-03-05");
        assertThat(stat("Forecast finish")).hasText(likelyFinish("?asOf=2026-03-05"));
        assertThat(page.locator("#standing")).containsText("20 of 40 items");
        inspect("forecast");
        assertFitsAPhone();
        choose("Cancelled", "Open");
        assertThat(stat("Forecast finish")).hasText(likelyFinish("?asOf=2026-03-05&state=Cancelled=open"));

        page.locator("[name=name]").fill("Forecast journey");
        button("Create the project").click();
        page.waitForURL("**/projects/forecast-journey/progress");
        product.api().get("/projects/forecast-journey/progress").then().body("progress.points", closeTo(82, 0));
        connect();
    }

    private void connect() throws IOException {
        page.navigate("/trackers");
        button("New connection").click();
        page.locator("[name=id]").fill("forecast-journey");
        page.locator("[name=secret]").fill("a-secret-for-tests");
        drop("#settings", Files.readString(EXAMPLE));
        page.getByLabel("BILL (41)").selectOption("forecast-journey");
        page.getByLabel("ledger (20)").selectOption("Backlog");
        page.getByLabel("In Progress (3)").selectOption("done");
        inspect("tracker-filled");
        button("Save").click();

        page.waitForURL("**/trackers/connections/forecast-journey");
        loaded().locator("[data-api] [type=file]").setInputFiles(EXAMPLE);
        button("Resync").click();
        assertThat(stat("Backlog")).hasText("80.0 points");
        product.api().get("/projects/forecast-journey/progress").then().body("progress.pointsDone", closeTo(46, 0));
        product.api()
                .get("/tracker-connections/forecast-journey")
                .then()
                .body("mapping.modules.ledger", equalTo("Backlog"));
    }

    private void drop(String target, String text) {
        Locator zone = loaded().locator(target);
        zone.waitFor();
        zone.dispatchEvent("drop", Map.of("dataTransfer", page.evaluateHandle("""
                (text) => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([text], 'backlog.csv'));
                  return transfer;
                }""", text)));
    }

    private void choose(String label, String option) {
        page.locator("#corrections select[aria-label='" + label + "']").selectOption(option);
    }

    private String likelyFinish(String query) throws IOException {
        String date = product.api()
                .contentType("text/csv")
                .body(Files.readAllBytes(EXAMPLE))
                .post("/forecasts" + query)
                .path("finish.p50");
        return LocalDate.parse(date).format(DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US));
    }

    private void assertFitsAPhone() {
        var size = page.viewportSize();
        page.setViewportSize(PHONE, size.height);
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", "forecast-phone.png")));
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(PHONE);
        page.setViewportSize(size.width, size.height);
    }
}
