package dev.cocomo.kit;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import dev.cocomo.kit.problem.ProblemDetails;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RequestGuardsTest extends ServiceTest {
    private static final int MIB = 1024 * 1024;
    private static final String LIST = "/dead-letters/estimation";

    @Inject
    Notes notes;

    @Inject
    NoteResource routes;

    @ParameterizedTest
    @CsvSource({
        "localhost:9, 200",
        "127.0.0.1, 200",
        "[::1]:80, 200",
        "other.example, 403",
        "127.0.0.1.other.example, 403"
    })
    void localModeAnswersOnlyUnderLoopbackNames(String host, int status) {
        api().header("Host", host).get(LIST).then().statusCode(status);
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, https://other.example",
        "Origin, null",
        "Origin, http://localhost:1",
        "Origin, https://dashboard.example",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void anotherSiteCannotWrite(String header, String value) {
        String id = uniqueId("note");
        api().header(header, value)
                .body("x")
                .put("/notes/" + id)
                .then()
                .statusCode(403)
                .contentType(ProblemDetails.MEDIA_TYPE);
        assertThat(notes.documents.find(id)).isEmpty();
    }

    @Test
    void ourOwnPagesCanWriteAndLinksFromElsewhereOpen() {
        api().header("Origin", "http://localhost:" + RestAssured.port)
                .body("x")
                .put("/notes/own")
                .then()
                .statusCode(204);
        api().headers("Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "navigate")
                .get(LIST)
                .then()
                .statusCode(200);
        api().headers("Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "no-cors")
                .get(LIST)
                .then()
                .statusCode(403);
    }

    @Test
    void onlyAListedDashboardCanRead() {
        api().header("Origin", "https://dashboard.example")
                .get(LIST)
                .then()
                .statusCode(200)
                .header("Access-Control-Allow-Origin", "https://dashboard.example");
        api().header("Origin", "https://other.example").get(LIST).then().statusCode(403);
    }

    @Test
    void aBodyIsRefusedFromItsDeclaredLengthAlone() throws Exception {
        try (Socket socket = announce("PUT /api/v1/notes/large", 8 * MIB + 1)) {
            assertThat(statusLine(socket)).contains("413");
        }
        assertThat(send("PUT", "/notes/large", BodyPublishers.ofByteArray(new byte[9 * MIB]))
                        .body())
                .contains("413", "8 MiB");
        assertThat(send("PUT", "/notes/large", BodyPublishers.ofByteArray(new byte[8 * MIB]))
                        .statusCode())
                .isEqualTo(204);
        assertThat(send("POST", "/note-imports", BodyPublishers.ofByteArray(new byte[9 * MIB]))
                        .statusCode())
                .isEqualTo(204);
    }

    @Test
    void aBodyOfUndeclaredLengthHasTheSameLimit() throws Exception {
        assertThat(send("PUT", "/notes/streamed", streamed(9 * MIB)).body()).contains("413", "8 MiB");
        // More in all than the heap's share, which each must therefore have given back.
        for (int n = 0; n < 8; n++) {
            assertThat(send("PUT", "/notes/streamed", streamed(8 * MIB)).statusCode())
                    .isEqualTo(204);
        }
    }

    @Test
    void aJobCountsUntilItEndsThoughItsCallerHasHungUp() throws Exception {
        routes.inProgress.acquire();
        try {
            try (Socket impatient = announce("POST /api/v1/note-imports", 1)) {
                impatient.getOutputStream().write('x');
                eventually(
                        () -> assertThat(routes.inProgress.hasQueuedThreads()).isTrue());
            }
            api().body("x").post("/note-imports").then().statusCode(429);
        } finally {
            routes.inProgress.release();
        }
        eventually(() -> api().body("x").post("/note-imports").then().statusCode(204));
    }

    @Test
    void heavyJobsBeyondTheBoundAreTurnedAwayUntilOneEnds() throws IOException {
        Socket unfinished = announce("POST /api/v1/note-imports", 10);
        try (unfinished) {
            eventually(() -> given().get("/q/metrics").then().body(containsString("cocomo_heavy_jobs 1.0")));
            api().body("x").post("/note-imports").then().statusCode(429).header("Retry-After", "2");
            api().body("x").put("/notes/light").then().statusCode(204);
        }
        eventually(() -> api().body("x").post("/note-imports").then().statusCode(204));
    }

    @ParameterizedTest
    @ValueSource(strings = {"billing-imports", "simulations", "plan.xlsx"})
    void aNameThatLooksLikeAHeavyRouteIsServedAsAnyOther(String id) throws IOException {
        try (Socket socket = announce("PUT /api/v1/notes/" + id, 8 * MIB + 1)) {
            assertThat(statusLine(socket)).contains("413");
        }
        Socket unfinished = announce("POST /api/v1/note-imports", 10);
        try (unfinished) {
            eventually(() -> given().get("/q/metrics").then().body(containsString("cocomo_heavy_jobs 1.0")));
            api().body("x").put("/notes/" + id).then().statusCode(204);
        }
        eventually(() -> given().get("/q/metrics").then().body(containsString("cocomo_heavy_jobs 0.0")));
    }

    private static BodyPublisher streamed(int length) {
        return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[length]));
    }

    private static HttpResponse<String> send(String method, String path, BodyPublisher body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("http://localhost:" + RestAssured.port + "/api/v1" + path))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Duration.ofSeconds(30))
                .method(method, body)
                .build();
        return HttpClient.newHttpClient().send(request, BodyHandlers.ofString());
    }

    /** Sends a request's head and none of its body. */
    private static Socket announce(String request, int length) throws IOException {
        Socket socket = new Socket("localhost", RestAssured.port);
        socket.setSoTimeout(30_000);
        socket.getOutputStream()
                .write((request + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n\r\n")
                        .getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private static String statusLine(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8)).readLine();
    }
}
