package dev.cocomo.system.guarded;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.sun.net.httpserver.HttpServer;
import dev.cocomo.embedded.Loopback;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Chromium;
import dev.cocomo.system.harness.Guarded;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SignInJourneyIT {
    private static final String SAVE = """
            id => fetch('/api/v1/projects/' + id, {method: 'PUT', body: JSON.stringify(
              {name: 'Signed in', modules: [{name: 'Core', size: {newSloc: 10000}}]})}).then(answer => answer.status)""";

    private final Guarded server = Guarded.shared();
    private final Page page = Chromium.shared().newPage(new Browser.NewPageOptions().setBaseURL(server.product.url()));
    private final Locator signOut = page.locator("form[action='/sign-out'] button");

    @AfterEach
    void closeTab() {
        page.close();
    }

    @Test
    void aVisitorSignsInComesBackToThePageTheyAskedForAndSignsOut() {
        server.nextToSignIn("an-estimator", "estimator");
        Response arrived = page.navigate("/trackers?from=a-link");

        assertThat(arrived.request().redirectedFrom().redirectedFrom().url())
                .startsWith(server.issuer())
                .contains("code_challenge=");
        assertThat(page.url()).endsWith("/trackers?from=a-link");
        assertThat(signOut).containsText("an-estimator");
        assertThat(page.context().cookies()).isNotEmpty().allMatch(cookie -> cookie.httpOnly);
        assertThat(page.evaluate(SAVE, "by-browser")).isEqualTo(201);
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", "signed-in.png")));

        signOut.click();
        page.waitForURL(url -> url.startsWith(server.issuer() + "/endsession"));
        assertThat(page.request().get("/api/v1/projects").status()).isEqualTo(401);
    }

    @Test
    void aViewersBrowserCannotWriteAndShowsNoWayTo() throws IOException {
        server.nextToSignIn("a-viewer", "viewer");
        assertThat(page.navigate("/trackers").status()).isEqualTo(200);
        assertThat(page.evaluate(SAVE, "by-viewer")).isEqualTo(403);
        assertThat(page.locator("main button:visible").count()).isZero();

        Guarded.send(server.request("/api/v1/projects/to-view", server.token("estimator"))
                .PUT(BodyPublishers.ofFile(Samples.inRepository("examples/minimal.json"))));
        page.navigate("/projects/to-view");
        assertThat(page.locator("#modules")).containsText("37.0");
        assertThat(page.locator("#modules input:visible:not([type=search])")).hasCount(0);
        assertThat(page.locator("main button:visible").allInnerTexts())
                .isNotEmpty()
                .doesNotContain("Add a module", "Rate", "Paste", "Delete", "Clear all", "Undo", "Take a snapshot");
    }

    /** Another port of the same host is the hard case: the browser sends the session's cookie along. */
    @Test
    void aFormOnAnotherSiteCannotUseTheSession() throws IOException {
        server.nextToSignIn("an-admin", "admin");
        page.navigate("/trackers");
        String snapshots = "/api/v1/portfolio/snapshots";
        byte[] form = """
                <!doctype html><form method="post" enctype="text/plain" action="%s">
                <input name='{"name": "Forged' value='"}'><button>Send</button></form>""".formatted(server.product.url() + snapshots).getBytes(UTF_8);
        HttpServer site = HttpServer.create(new InetSocketAddress(Loopback.HOST, 0), 0);
        site.createContext("/", exchange -> {
            exchange.getResponseHeaders().put("Content-Type", List.of("text/html"));
            exchange.sendResponseHeaders(200, form.length);
            exchange.getResponseBody().write(form);
            exchange.close();
        });
        site.start();
        try {
            page.navigate("http://" + Loopback.HOST + ":" + site.getAddress().getPort());
            Response answer = page.waitForResponse("**" + snapshots, () -> page.click("button"));
            assertThat(answer.request().headerValue("cookie")).contains("q_session");
            assertThat(answer.status()).isEqualTo(403);
        } finally {
            site.stop(0);
        }
        assertThat(page.request().get(snapshots).text()).contains("items").doesNotContain("Forged");
    }
}
