package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cocomo.system.harness.Product.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import dev.cocomo.fixtures.Samples;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalibrationJourneyIT extends Journey {
    /** The expected figures come from an independent implementation, as in {@code PublicArchivesTest}. */
    @Test
    void importsComparesAcceptsAndUndoes() {
        page.navigate("/calibration/import?archive=journey-nasa");
        page.setInputFiles("[name=file]", Samples.path("archives/nasa93-dem.arff"));
        assertThat(stat("New")).hasText("93");
        assertThat(page.getByLabel("Role of kloc")).hasValue("size");
        assertThat(page.getByLabel("Unit of kloc")).hasValue("ksloc");
        product.api().get("/archives/journey-nasa").then().statusCode(404);
        inspect("calibration-import");

        button("Save 93 projects").click();
        button("Calibrate").click();
        inspect("calibration-order");
        button("Compute").click();
        assertThat(method("Analogy")).isVisible();
        assertThat(method("Constant")).containsText("Recommended");
        assertThat(method("Analogy").locator("td").nth(3)).hasText("0.381");
        assertThat(method("Constant").locator("td").nth(3)).hasText("0.442");
        assertThat(method("Before").locator("td").nth(4)).hasText("24%");
        inspect("calibration-methods");

        link("Drivers").click();
        assertThat(page.locator("#drivers")).containsText("CPLX");
        page.goBack();
        link("Constant").click();
        assertThat(page.locator("#parameters td").nth(1)).hasText("4.406");
        assertThat(stat("Median error")).hasText("29%");
        inspect("calibration-result");

        product.api()
                .body("{\"name\": \"Follower\", \"modules\": [{\"name\": \"All\", \"size\": {\"newSloc\": 1000000}}]}")
                .put("/projects/calibration-follower")
                .then()
                .statusCode(201);
        button("Accept").click();
        // A goes from 2.94 to 4.406.
        assertThat(page.locator("#impact tr:has-text('Follower')")).containsText("(+50%)");
        inspect("calibration-impact");
        page.uncheck("[name=makeDefault]");
        assertThat(page.locator("#impact")).containsText("None follows this model");
        product.api().delete("/projects/calibration-follower");
        page.fill("[name=model]", "cocomo-ii-2000");
        assertThat(page.locator("#impact .notice")).isVisible();
        button("Accept it").click();
        assertThat(page.locator(".field-error")).containsText("is a published model");
        page.fill("[name=model]", "journey-nasa");
        button("Accept it").click();
        assertThat(page.locator("#decision")).containsText("into the model journey-nasa");
        assertThat(page.locator("#decision")).containsText("It is not the default");
        awaitConstant(4.406);

        button("Undo").click();
        assertThat(page.locator("#decision")).containsText("undone");
        awaitConstant(2.94);
    }

    @Test
    void keepsAnArchiveByHand() {
        page.navigate("/calibration/import?archive=journey-own");
        String table = "name,loc,effort\n<b>Ledger</b>,20,60\nBroken,x,5\nStock,30,100\n";
        page.setInputFiles("[name=file]", new FilePayload("own.csv", "text/csv", table.getBytes(UTF_8)));
        assertThat(page.locator("#refused")).containsText("Row 3");
        page.getByLabel("Unit of effort").selectOption("person-years");
        assertThat(page.locator("#sample td").nth(2)).hasText("720.0");
        button("Save 2 projects").click();

        button("Set up").click();
        page.fill("[name=afterNewProjects]", "50");
        page.fill("[name='autoAccept.model']", "journey-own");
        button("Save").click();
        assertThat(page.locator("#standing"))
                .containsText("Constant, after 50 new projects. A result goes into the model journey-own if it"
                        + " cuts the held-out error by 5%.");

        link("Finished projects").click();
        button("Add a project").click();
        page.fill("#add [name=name]", "Payroll");
        page.fill("[name$=newSloc]", "12k");
        page.fill("[name$=effortPm]", "48");
        button("Add").click();
        assertThat(page.locator("tr:has-text('Payroll') td").nth(4)).hasText("250");
        inspect("calibration-projects");

        link("<b>Ledger</b>").click();
        page.fill("[name=effortPm]", "64");
        button("Save").click();
        assertThat(stat("Actual effort")).hasText("64.0 PM");
        button("Exclude").click();
        page.fill("[name=reason]", "Booked twice");
        button("Exclude it").click();
        assertThat(button("Include again")).isVisible();
        inspect("calibration-project");

        button("Open as a new project").click();
        page.fill("#copy [name=name]", "Second ledger");
        button("Create").click();
        assertThat(page).hasURL(Pattern.compile("/projects/second-ledger$"));
        product.api().get("/projects/second-ledger").then().body("estimate.sloc", equalTo(20_000.0));

        page.navigate("/calibration");
        assertThat(page.locator("tr:has-text('journey-own') td").nth(1)).hasText("1");
        inspect("calibration-archives");
    }

    @Test
    void showsTheProgressOfALongRunAndCancelsIt() {
        String table = IntStream.range(0, 1000)
                .mapToObj(i -> "P" + i + "," + (5 + i) + "," + (20 + 5 * i) + ",unit " + i % 10)
                .collect(Collectors.joining("\n", "name,ksloc,effort pm,unit\n", "\n"));
        product.api().contentType("text/csv").body(table).post("/archives/journey-long/imports");
        page.navigate("/calibration/archives/journey-long");
        button("Calibrate").click();
        page.check("[name=method][value=analogy]");
        page.check("[name='strata[0].chosen']");
        page.selectOption("[name=groupBy]", "unit");
        button("Compute").click();
        page.locator("#history tbody a").click();

        assertThat(page.locator("#run")).containsText("alike by unit");
        assertThat(page.locator("#run")).containsText(Pattern.compile("[1-9]\\d?% done"));
        button("Cancel").click();
        assertThat(page.locator("#run h2")).hasText("Cancelled");
    }

    private Locator method(String name) {
        return page.locator("#methods tbody tr:has-text('" + name + "')");
    }

    private void awaitConstant(double a) {
        eventually(() -> product.api().get("/models/journey-nasa").then().body("model.parameters.a", closeTo(a, 1e-4)));
    }
}
