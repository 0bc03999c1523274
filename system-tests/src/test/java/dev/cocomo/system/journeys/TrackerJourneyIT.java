package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import dev.cocomo.system.harness.Product;
import io.restassured.response.ValidatableResponse;
import org.junit.jupiter.api.Test;

/** The issues are invented. */
class TrackerJourneyIT extends Journey {
    private static final String SECRET = "a-secret-for-tests";

    @Test
    void aBacklogIsConnectedMendedAndResynced() {
        connect();
        assertThat(page.locator("#gaps")).containsText("There is no project 'tracked-shop'");
        assertThat(page.getByLabel("Address").first()).hasValue(product.url() + "/api/v1/webhooks/shop-issues");

        deliver("wrong", 1);
        deliver(SECRET, 1);
        assertThat(page.locator("#deliveries .badge")).hasText(new String[] {"Set aside", "Refused"});
        link("Replay it").click();
        replayBeforeAndAfterTheProjectExists();

        link("shop-issues").click();
        assertThat(page.locator("#deliveries .badge").first()).hasText("Applied");
        assertThat(page.locator("#gaps")).hasCount(0);
        resync();

        button("Settings").click();
        assertThat(input("secret")).isEmpty();
        assertThat(input("modules")).hasValue("<b>api</b> = Cart");
        input("defaultPoints").fill("0,5");
        button("Save").click();
        assertThat(page.locator("dialog[open]")).hasCount(0);
        product.api().get("/tracker-connections/shop-issues").then().body("mapping.defaultPoints", equalTo(0.5));
        deliver(SECRET, 9).statusCode(200);
        assertThat(page.locator("#deliveries .badge")).hasText(new String[] {"Applied", "Applied", "Refused"});
        inspect("tracker-connection");

        button("Delete").click();
        assertThat(page.locator("h1")).hasText("Trackers");
        assertThat(link("shop-issues")).hasCount(0);
    }

    @Test
    void aSetAsideEventIsDiscarded() {
        product.kafka().sendEvent("cocomo.project-changes", "cocomo.nonsense", "to-discard", "{}");
        Product.eventually(
                () -> product.api().get("/dead-letters/estimation").then().body(containsString("to-discard")));
        page.navigate("/trackers");
        Locator row = loaded().locator("#set-aside tbody tr", new Locator.LocatorOptions().setHasText("to-discard"));
        assertThat(row).containsText("is not a known type");

        row.locator("button:text-is('Discard')").click();

        assertThat(row).hasCount(0);
    }

    private Locator input(String name) {
        return page.locator("[name=" + name + "]");
    }

    private void connect() {
        page.navigate("/trackers");
        button("New connection").click();
        input("id").fill("shop-issues");
        input("tracker").selectOption("gitlab");
        input("secret").fill(SECRET);
        input("projects").fill("web/shop");
        input("modules").fill("<b>api</b>=Cart");
        button("Save").click();
        assertThat(input("projects")).hasAttribute("aria-invalid", "true");
        inspect("tracker-settings");

        input("projects").fill("web/shop = tracked-shop");
        button("Save").click();
    }

    private ValidatableResponse deliver(String token, int issue) {
        return product.api()
                .header("X-Gitlab-Token", token)
                .body("""
                {"object_kind": "issue", "project": {"path_with_namespace": "web/shop"}, "labels": ["<b>api</b>"],
                 "object_attributes": {"iid": %d, "state": "opened", "weight": 5, "updated_at": "2024-01-05T09:30:00Z"}}""".formatted(issue))
                .post("/webhooks/shop-issues")
                .then();
    }

    private void replayBeforeAndAfterTheProjectExists() {
        Locator row = loaded().locator("#set-aside tbody tr", new Locator.LocatorOptions().setHasText("tracked-shop"));
        Locator replay = row.locator("button:text-is('Replay')");
        replay.click();
        assertThat(page.locator("#set-aside .notice")).containsText("still cannot apply");
        row.locator("summary").click();
        inspect("trackers");

        product.api()
                .body("{\"name\": \"Shop\", \"modules\": [{\"name\": \"Cart\", \"size\": {\"slocPerPoint\": 100}}]}")
                .put("/projects/tracked-shop");
        replay.click();
        assertThat(page.locator("#set-aside .notice")).hasText("The event was applied.");
        assertThat(row).hasCount(0);
        assertLines(5 * 100);
    }

    private void resync() {
        String export = "Issue ID;State;Weight;Labels\n2;Open;8;<b>api</b>\n3;Closed;%s;<b>api</b>\n4;Open;1;\n";
        upload(export.formatted("big"));
        assertThat(page.locator(".form-error")).containsText("row 3, column Weight");

        upload(export.formatted("2,5"));
        assertThat(stat("Items removed")).hasText("1");
        assertThat(stat("Backlog")).hasText("11.5 points");
        assertThat(page.locator("#resync")).containsText("No module is mapped for 1 of the 3 issues");
        assertLines((8 + 2.5) * 100);
    }

    private void upload(String export) {
        page.locator("[data-api] [type=file]")
                .setInputFiles(new FilePayload("issues.csv", "text/csv", export.getBytes(UTF_8)));
        button("Resync").click();
    }

    private void assertLines(double sloc) {
        product.api().get("/projects/tracked-shop").then().body("estimate.sloc", closeTo(sloc, 1e-9));
    }
}
