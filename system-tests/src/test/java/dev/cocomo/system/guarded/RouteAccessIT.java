package dev.cocomo.system.guarded;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Guarded;
import dev.cocomo.system.harness.Route;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Calls every route of the packaged product, pages included, as each kind of caller. Who may call what is stated here
 * afresh, not read from the annotations: a viewer reads and an estimator writes, unless {@link #EXCEPTIONS} says otherwise.
 */
class RouteAccessIT {
    private static final Set<String> ADMINS = Set.of("admin");
    private static final Set<String> WRITERS = Set.of("admin", "estimator");
    private static final Set<String> SENDERS = Set.of("admin", "estimator", "publisher");
    private static final Set<String> READERS = Set.of("admin", "estimator", "viewer");
    private static final Set<String> SIGNED_IN = Set.of("admin", "estimator", "viewer", "publisher", "no role");
    private static final Set<String> ANYONE =
            Set.of("admin", "estimator", "viewer", "publisher", "no role", "stranger");

    /** The first pattern that matches a verb and path decides. */
    private static final List<Map.Entry<String, Set<String>>> EXCEPTIONS = List.of(
            // A webhook is checked against its connection's secret instead.
            Map.entry("POST /api/v1/webhooks/\\{\\w+}", ANYONE),
            Map.entry("POST /sign-out", SIGNED_IN),
            Map.entry("GET .*", READERS),
            Map.entry("POST /api/v1/(events|projects/\\{id}/code-counts)", SENDERS),
            // Calculations that store nothing.
            Map.entry(
                    "POST /api/v1/(estimates(/\\w+)?|file-estimates|forecasts|portfolio/(scenarios|levelling))",
                    READERS),
            Map.entry("POST /api/v1/projects/\\{id}/(simulations|planning)", READERS),
            Map.entry("POST /api/v1/models/\\{model}/impact", READERS),
            Map.entry("POST /api/v1/maintenance/(changes|(projects/\\{id}/)?projections)", READERS),
            Map.entry("POST /(projects/\\{id}/preview|forecast/answer|maintenance/\\{id})", READERS),
            Map.entry("POST /projects/\\{id}/grid/(paste|copied)", READERS),
            Map.entry("POST /api/v1/tracker-connections/\\{id}/resyncs", WRITERS),
            Map.entry("POST /api/v1/portfolio/saved-scenarios/\\{id}/undo", WRITERS),
            Map.entry(
                    "\\w+ (/api/v1)?/(demo|models|default-model|tracker-connections|trackers|dead-letters)(/.*)?",
                    ADMINS),
            Map.entry("\\w+ .*/(accept|undo|recalibration)", ADMINS),
            Map.entry("DELETE /api/v1/portfolio/snapshots/\\{id}", ADMINS));

    private static final List<Route> ROUTES =
            Route.ofApplication(Samples.inRepository("standalone/target/quarkus-app"));

    private final Guarded server = Guarded.shared();

    /** With a project there, the route that loads the demo has nothing to do. */
    @BeforeAll
    static void storeAProject() throws IOException {
        Guarded server = Guarded.shared();
        Guarded.send(server.request("/api/v1/projects/walked", server.token("admin"))
                .PUT(BodyPublishers.ofFile(Samples.inRepository("examples/minimal.json"))));
    }

    @Test
    void everyRouteAdmitsTheRolesThatItShouldAndNoOthers() {
        Map<String, String> tokens = new LinkedHashMap<>();
        SIGNED_IN.forEach(
                caller -> tokens.put(caller, caller.equals("no role") ? server.token() : server.token(caller)));
        SoftAssertions softly = new SoftAssertions();
        for (Route route : ROUTES) {
            Set<String> admitted = new TreeSet<>();
            if (status(call(route)) != 401) {
                admitted.add("stranger");
            }
            tokens.forEach((caller, token) -> {
                int status = status(call(route).header("Authorization", "Bearer " + token));
                softly.assertThat(status).as("%s for %s", route, caller).isNotIn(401, 500);
                if (status != 403) {
                    admitted.add(caller);
                }
            });
            softly.assertThat(admitted).as(route.toString()).isEqualTo(new TreeSet<>(expected(route)));
        }
        softly.assertAll();
    }

    @Test
    void noRouteServesAnotherSiteEvenForAnAdmin() {
        String admin = "Bearer " + server.token("admin");
        assertThat(ROUTES)
                .filteredOn(route ->
                        status(call(route).headers("Authorization", admin, "Origin", "https://other.example")) != 403)
                .isEmpty();
        assertThat(ROUTES)
                .filteredOn(route -> !route.verb().equals("GET"))
                .filteredOn(route ->
                        status(call(route).headers("Authorization", admin, "Origin", Guarded.DASHBOARD)) != 403)
                .isEmpty();
    }

    @Test
    void theWalkMissesNothingThatOpenApiLists() throws IOException {
        String document = Guarded.send(server.request("/q/openapi?format=json", server.token("viewer")))
                .body();
        List<String> paths = new ArrayList<>();
        new ObjectMapper().readTree(document).get("paths").fieldNames().forEachRemaining(paths::add);
        assertThat(paths)
                .isNotEmpty()
                .isSubsetOf(ROUTES.stream()
                        .map(route -> route.path().replaceAll(":[^}]*}", "}"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/q/metrics", "/q/openapi", "/q/swagger-ui/"})
    void theFrameworksRoutesAreForViewers(String path) {
        assertThat(status(server.request(path))).isEqualTo(401);
        assertThat(status(server.request(path, server.token("publisher")))).isEqualTo(403);
        assertThat(status(server.request(path, server.token("viewer")))).isEqualTo(200);
    }

    @Test
    void onlyHealthIsOpen() {
        assertThat(status(server.request("/q/health/ready"))).isEqualTo(200);
        assertThat(status(server.request("/q/health/live"))).isEqualTo(200);
        assertThat(List.of("/nothing", "/assets/nothing.css", "/q/health/../metrics", "/api/v1/webhooks/../projects"))
                .allSatisfy(path -> assertThat(status(server.request(path))).isEqualTo(401));
    }

    private static Set<String> expected(Route route) {
        return EXCEPTIONS.stream()
                .filter(rule -> route.toString().matches(rule.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(WRITERS);
    }

    /**
     * With no body, and an id that nothing has; but maintenance waits for an unknown project, so it gets the stored one.
     * A parameter with a list of choices gets the first.
     */
    private HttpRequest.Builder call(Route route) {
        String path = route.path()
                .replaceAll("\\{\\w+: *\\(?([a-z-]+)\\|[^}]*}", "$1")
                .replaceAll("\\{[^}]*}", route.path().contains("/maintenance/") ? "walked" : "404");
        boolean parts = route.consumes().startsWith("multipart");
        return server.request(path)
                .header("Content-Type", route.consumes() + (parts ? "; boundary=b" : ""))
                .method(route.verb(), BodyPublishers.ofString(parts ? "--b--\r\n" : ""));
    }

    /** A stream of events never ends, so its body is left unread. */
    private static int status(HttpRequest.Builder request) {
        var response = Guarded.HTTP
                .sendAsync(request.build(), BodyHandlers.ofInputStream())
                .join();
        try (InputStream body = response.body()) {
            if (!response.headers().firstValue("Content-Type").orElse("").contains("event-stream")) {
                body.readAllBytes();
            }
            return response.statusCode();
        } catch (IOException e) {
            throw new AssertionError(response.request().toString(), e);
        }
    }
}
