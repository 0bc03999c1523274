package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ScreenshotCaret;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class ImportJourneyIT extends Journey {
    private static final int PHONE = 390;
    /** Invented, with headings that no rule understands. */
    private static final String FREE_FORM = """
            Harbour plan,drawn up,for the board,in spring
            Piece,Bulk,Fee,Care
            <b>Berths</b>,4,60,H
            Cranes,6,50,N
            Total,11,,
            """;

    @Test
    void makesAProjectOfAFreeFormSheetAddsToItAndReplacesIt() {
        page.navigate("/import");
        choose("journey-harbour.csv", FREE_FORM);
        assertThat(page.locator("#problems")).containsText("no size column");
        button("Make row 2 the header").click();
        page.getByLabel("Role of Bulk").selectOption("size");
        assertThat(page.locator("#problems")).containsText("10,000 lines");
        inspect("import-question");

        page.getByLabel("Unit of Bulk").selectOption("ksloc");
        assertThat(stat("Size")).hasText("10,000 SLOC");
        page.getByLabel("Role of Fee").selectOption("rate");
        page.getByLabel("Unit of Fee").selectOption("per-hour");
        assertThat(page.locator("#sample")).containsText("9,120");
        page.getByLabel("Role of Care").selectOption("RELY");
        assertThat(page.locator("#sample")).containsText("1.10");
        assertThat(page.locator("#sample")).containsText("<b>Berths</b>");
        assertThat(page.locator("#notes"))
                .containsText("gives 11 for 'Bulk' where the rows that were read add up to 10");
        product.api().get("/projects/journey-harbour").then().statusCode(404);
        inspect("import-preview");
        fitsAPhone();

        button("Import").click();
        link("Open the project").click();
        loaded().getByText("File", new Locator.GetByTextOptions().setExact(true))
                .click();
        link("Import modules from a file").click();
        page.waitForURL("**/import?id=*");
        loaded().getByText("Paste it instead").click();
        page.fill("textarea", "Language  files  blank  comment  code\nGo  3  0  0  2500\nSUM:  3  0  0  2500\n");
        page.locator("textarea").blur();
        assertThat(stat("Size")).hasText("12,500 SLOC");
        button("Import").click();
        assertThat(page.locator("#preview")).containsText("1 updated");
        product.api()
                .get("/projects/journey-harbour")
                .then()
                .body("project.modules.name", contains("<b>Berths</b>", "Cranes", "Go"))
                .body("project.lineKind", equalTo("physical"));

        choose("smaller.csv", "Module,SLOC\nBerths,3000\n");
        page.getByLabel("Make a new project").check();
        assertThat(page.locator("#problems")).containsText("There is already a project");
        page.getByLabel("Replace a project").check();
        assertThat(stat("Size")).hasText("3,000 SLOC");
        button("Import").click();
        assertThat(page.locator("#preview")).containsText("1 updated");
        product.api()
                .get("/projects/journey-harbour")
                .then()
                .body("project.name", equalTo("journey-harbour"))
                .body("project.modules.name", contains("Berths"));
    }

    private void choose(String name, String text) {
        loaded().locator("[name=file]").setInputFiles(new FilePayload(name, "text/csv", text.getBytes(UTF_8)));
    }

    private void fitsAPhone() {
        var before = page.viewportSize();
        page.setViewportSize(PHONE, before.height);
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setCaret(ScreenshotCaret.INITIAL)
                .setPath(Path.of("target", "screenshots", "import-phone.png")));
        Assertions.assertThat((Integer) page.evaluate("document.getElementById('main').scrollWidth"))
                .isLessThanOrEqualTo(PHONE);
        page.setViewportSize(before.width, before.height);
    }
}
