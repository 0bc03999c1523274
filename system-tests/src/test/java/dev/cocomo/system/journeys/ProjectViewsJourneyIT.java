package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class ProjectViewsJourneyIT extends ProjectJourney {
    @Test
    void everyViewAgreesWithTheEstimate() throws IOException {
        openProject("views");

        link("Phases").click();
        input("lifecycle").selectOption("mbase");
        assertThat(page.locator("#phases tr:has-text('Construction')")).containsText("28.1"); // 76% of 36.99
        inspect("phases");

        link("Staffing").click();
        input("lifecycle").selectOption("mbase");
        assertEffort("43.6"); // Inception adds 6% and transition 12%.
        inspect("staffing");

        link("Uncertainty").click();
        input("budget").fill("lots");
        button("Work out the chance").click();
        assertThat(input("budget")).hasAttribute("aria-invalid", "true");
        input("budget").fill("369,870");
        button("Work out the chance").click();
        // In the public archives the estimate lies 0.236 / 0.571 standard deviations below the median.
        assertThat(stat("Within budget")).hasText(Pattern.compile("^(33|34|35)%"));
        button("Add a risk").click();
        input("percent").fill("25");
        page.fill("#dialog [name=name]", "Vendor & co");
        input("costFactor.high").fill("2,2");
        page.click("#dialog button:text-is('Save')");
        assertThat(page.locator("#register tbody")).containsText("+3.7"); // A quarter of 40% of 37 PM.
        inspect("uncertainty");
        page.click("#register button:text-is('Edit')");
        assertThat(input("percent")).hasValue("25");
        inspect("registered-risk");
        page.click("#dialog button:text-is('Cancel')");

        link("Explanation").click();
        assertThat(page.locator("#view")).containsText("1.0997");
        inspect("explanation");

        link("Report").click();
        assertThat(page.locator("#totals .likely")).containsText("11.6");
        inspect("report");

        page.locator("summary:text-is('File')").click();
        Download report =
                page.waitForDownload(() -> link("Download the report (text)").click());
        Assertions.assertThat(Files.readString(report.path())).contains("37.0", "11.6");
    }

    @Test
    void whatIsTypedForTheBasisOfEstimateReachesIt() {
        openProject("views-basis");
        page.locator("[data-dialog=drivers]").first().click();
        input("reasons.CPLX").fill("Tax <rules>");
        saveDialog();
        link("Basis").click();
        button("Edit the basis").click();
        input("basis.scope").fill("Invoices only");
        saveDialog();
        assertThat(page.locator("#basis")).containsText("Invoices only");
        inspect("basis");
        button("Open the report").click();
        assertThat(page.locator("#scope")).containsText("Invoices only");
        assertThat(page.locator("#inputs")).containsText("Tax <rules>");
        assertThat(page.locator("#exclusions .missing")).hasCSS("font-weight", "600");
    }

    @Test
    void aDeadlineIsPlannedForAndApplied() {
        openProject("views-planning");

        link("Planning").click();
        input("scheduleMonths").fill("5");
        button("Is that enough?").click();
        assertThat(page.locator("#result h2")).hasText("Not as it stands");
        input("scheduleMonths").fill("9,9"); // 85% of 11.57 months is 9.83.
        button("Is that enough?").click();
        assertThat(page.locator("#result .likely")).containsText("42.2");
        inspect("planning");
        button("Set the schedule to L").click();
        assertThat(page.locator("#project")).containsText("Revision 2");

        link("Estimate").click();
        assertThat(stat("Schedule")).hasText("9.8 months");
    }

    @Test
    void aSnapshotIsComparedAndRevertedToAndADeletionUndone() {
        openProject("views-snapshots");
        button("Take a snapshot").click();
        input("name").fill("Budget");
        saveDialog();
        type("New lines of Core", "20k");
        assertEffort("79.3");

        link("Snapshots").click();
        inspect("snapshots");
        button("Compare").click();
        assertEffort("+42.3");
        assertThat(page.locator("#causes tbody tr")).hasCount(1);
        inspect("comparison");
        page.goBack();
        button("Revert").click();
        assertEffort("37.0");

        link("History").click();
        assertThat(page.locator("#revisions")).containsText("Set the new lines of Core to 20k");
        inspect("history");
        page.locator("summary:text-is('File')").click();
        button("Delete the project").click();
        button("Restore it").click();
        assertEffort("37.0");
    }

    @Test
    void aTrackersPointsAppearWhileTheProjectIsOpen() {
        openProject("views-tracked");

        workItem("done", 25, true);
        workItem("open", 75, false);
        assertEffort("79.3"); // 100 points of 100 lines double the size.
        assertThat(page.locator(".notices")).containsText("A tracker made revision");

        link("Progress").click();
        assertThat(stat("Complete")).hasText("25 %");
        assertThat(stat("Forecast effort")).hasText("100.0 PM"); // 3,800 hours are 25 PM, for a quarter.
        inspect("progress");
    }

    private void workItem(String id, int points, boolean done) {
        product.api()
                .contentType("application/cloudevents+json")
                .body("""
                        {"specversion": "1.0", "type": "cocomo.work-item.changed", "source": "journey", "id": "%1$s",
                         "subject": "views-tracked", "time": "2026-04-01T00:00:00Z",
                         "data": {"id": "%1$s", "module": "Core", "points": %2$d, "done": %3$b, "hoursSpent": %4$d}}
                        """.formatted(id, points, done, done ? 3800 : 0))
                .post("/events")
                .then()
                .statusCode(202);
    }
}
