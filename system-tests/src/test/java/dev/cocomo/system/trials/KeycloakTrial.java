package dev.cocomo.system.trials;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cocomo.system.harness.Product.eventually;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Chromium;
import dev.cocomo.system.harness.Product;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signing in with Keycloak itself. It starts after the product, as it may under Compose. */
class KeycloakTrial {
    private static final Keycloak KEYCLOAK = new Keycloak();
    private static final String PROJECT = """
            {"name": "Signed in", "modules": [{"name": "Core", "size": {"newSloc": 10000}}]}""";

    private static Product product;
    private static String site;

    private final Page page = Chromium.shared().newPage(new Browser.NewPageOptions().setBaseURL(site));
    private final Locator signOut = page.locator("form[action='/sign-out'] button");

    @BeforeAll
    static void start() throws IOException {
        product = Product.start(
                "-Dquarkus.oidc.auth-server-url=" + KEYCLOAK.realmForServices(),
                "-Dquarkus.oidc.credentials.secret=" + KEYCLOAK.secret("OIDC_CLIENT_SECRET"));
        site = "http://localhost:" + product.port();
        KEYCLOAK.start(site);
        eventually(() -> asTheJob().get("/projects").then().statusCode(200));
    }

    @AfterAll
    static void stop() {
        KEYCLOAK.close();
        if (product != null) {
            product.close();
        }
    }

    @AfterEach
    void closeTab() {
        page.close();
    }

    @Test
    void theServicesNeverNeedTheBrowsersAddressOfKeycloak() {
        given().get(KEYCLOAK.realmForServices() + "/.well-known/openid-configuration")
                .then()
                .body("issuer", equalTo(KEYCLOAK.realmForBrowsers()))
                .body("authorization_endpoint", startsWith(KEYCLOAK.realmForBrowsers()))
                .body("end_session_endpoint", startsWith(KEYCLOAK.realmForBrowsers()))
                .body("token_endpoint", startsWith(KEYCLOAK.realmForServices()))
                .body("jwks_uri", startsWith(KEYCLOAK.realmForServices()));
    }

    @ParameterizedTest
    @CsvSource({"viewer, 403, 403", "estimator, 201, 403", "admin, 201, 201"})
    void eachAccountSignsInHasItsRoleAndSignsOut(String account, int savingAProject, int makingAModel) {
        signIn(account);

        assertThat(signOut).containsText(account);
        assertThat(send("PUT", "/projects/by-" + account, PROJECT)).isEqualTo(savingAProject);
        assertThat(send("POST", "/models", "{\"id\": \"ours\", \"parameters\": {\"a\": 3}}"))
                .isEqualTo(makingAModel);

        signOut.click();
        page.getByText("You are logged out").first().waitFor();
        assertThat(page.request().get("/api/v1/projects").status()).isEqualTo(401);
        page.navigate("/trackers");
        assertThat(page.locator("#password")).isVisible();
    }

    @Test
    void aSessionOutlivesItsTokensAndLosesARoleThatIsTakenAway() {
        String roles = "/users/"
                + KEYCLOAK.administer().get("/users?exact=true&username=viewer").path("[0].id")
                + "/role-mappings/realm";
        List<Object> estimator =
                List.of(KEYCLOAK.administer().get("/roles/estimator").as(Map.class));
        KEYCLOAK.administer().body(estimator).post(roles).then().statusCode(204);
        KEYCLOAK.administer()
                .body(Map.of("accessTokenLifespan", 10))
                .put()
                .then()
                .statusCode(204);
        try {
            signIn("viewer");
            assertThat(send("PUT", "/projects/for-a-while", PROJECT)).isEqualTo(201);
        } finally {
            KEYCLOAK.administer().body(estimator).delete(roles).then().statusCode(204);
            KEYCLOAK.administer()
                    .body(Map.of("accessTokenLifespan", 300))
                    .put()
                    .then()
                    .statusCode(204);
        }

        eventually(
                () -> assertThat(send("PUT", "/projects/for-a-while", PROJECT)).isEqualTo(403));
        assertThat(page.request().get("/api/v1/projects").status()).isEqualTo(200);
    }

    @Test
    void theScheduledJobCalibratesAndCannotAccept() throws IOException {
        asTheJob()
                .contentType(ContentType.BINARY)
                .body(Files.readAllBytes(Samples.inRepository("examples/history.csv")))
                .post("/archives/monthly/imports");
        String id = asTheJob()
                .body("{}")
                .post("/archives/monthly/calibrations")
                .then()
                .statusCode(202)
                .extract()
                .path("id");

        asTheJob().body("{}").post("/calibrations/" + id + "/accept").then().statusCode(403);
    }

    @Test
    void aTrackerSendsEventsAndCannotRead() {
        String token = KEYCLOAK.token(KEYCLOAK.realmForBrowsers(), "tracker", "TRACKER_SECRET");
        String event = """
                {"specversion": "1.0", "id": "1", "source": "/trial", "type": "ping", "subject": "any"}""";

        product.api().auth().oauth2(token).body(event).post("/events").then().statusCode(202);
        product.api().auth().oauth2(token).get("/projects").then().statusCode(403);
    }

    /** That realm has a role named admin too. */
    @Test
    void keycloaksOwnAdministratorIsAStranger() {
        product.api()
                .auth()
                .oauth2(KEYCLOAK.administratorsToken())
                .get("/projects")
                .then()
                .statusCode(401);
    }

    private static RequestSpecification asTheJob() {
        return product.api()
                .auth()
                .oauth2(KEYCLOAK.token(KEYCLOAK.realmForServices(), "recalibration", "RECALIBRATION_SECRET"));
    }

    private void signIn(String account) {
        page.setDefaultTimeout(90_000);
        page.navigate("/trackers?from=a-link");
        assertThat(page.url()).startsWith(KEYCLOAK.realmForBrowsers());
        page.fill("#username", account);
        page.fill("#password", KEYCLOAK.secret(account.toUpperCase(Locale.ROOT) + "_PASSWORD"));
        page.click("#kc-login");
        page.waitForURL(site + "/trackers?from=a-link");
    }

    /** From the page, with its session. Returns the status. */
    private Object send(String method, String path, String body) {
        return page.evaluate(
                "([method, path, body]) => fetch('/api/v1' + path, {method, body}).then(answer => answer.status)",
                List.of(method, path, body));
    }
}
