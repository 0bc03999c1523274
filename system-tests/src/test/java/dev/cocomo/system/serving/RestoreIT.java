package dev.cocomo.system.serving;

import static dev.cocomo.system.harness.Product.eventually;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cocomo.embedded.Loopback;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.cluster.Cluster;
import dev.cocomo.system.cluster.Replica;
import dev.cocomo.system.cluster.Service;
import dev.cocomo.system.harness.Command;
import dev.cocomo.system.harness.Product;
import io.restassured.response.Response;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backs up a running server that holds some of everything, and restores it elsewhere. */
class RestoreIT {
    private static final String PROJECT = """
            {"name": "Kept é😀", "model": "kept", "tags": {"test": "kept"}, "startDate": "2027-01-01", "currency": "EUR",
             "modules": [{"name": "Core", "laborRate": 9000, "size": {"newSloc": %d, "slocPerPoint": 100}}]}""";
    private static final String SCENARIO = "/portfolio/saved-scenarios/kept";
    private static final String TOTALS = "/portfolio?tag=test:kept";
    private static final Map<String, JsonNode> ANSWERS = new LinkedHashMap<>();

    @TempDir
    static Path scratch;

    private static Path backup;

    @BeforeAll
    static void fillAndBackUp() throws IOException {
        Product source = Product.shared();
        String calibration = calibrate(source);
        fillEstimation(source);
        succeed(source.api()
                .body("{\"years\": 3, \"modifiedPercent\": 10, \"laborRate\": 8000}")
                .put("/maintenance/projects/kept"));
        succeed(source.api()
                .body("{\"reportingCurrency\": \"USD\", \"rates\": {\"EUR\": 1.25}}")
                .put("/portfolio/settings"));
        eventually(() -> assertThat(source.api().get(TOTALS).<Double>path("maintenanceEffortPm"))
                .isPositive());
        eventually(() -> assertThat(source.api().get("/portfolio/projects/kept").asString())
                .contains("20500"));
        String snapshot = "/portfolio/snapshots/"
                + succeed(source.api().body("{\"name\": \"Kept\"}").post("/portfolio/snapshots"))
                        .path("id");
        succeed(source.api().body("{\"name\": \"Kept\", \"drop\": [\"kept\"]}").put(SCENARIO));

        for (String path : List.of(
                "/projects/kept",
                "/projects/kept/revisions",
                "/projects/kept/revisions/1",
                "/projects/kept/snapshots",
                "/projects/kept/work-items",
                "/models/kept",
                "/tracker-connections/kept",
                "/archives/kept/projects",
                calibration,
                calibration + "/residuals",
                "/maintenance/projects/kept",
                "/portfolio/settings",
                snapshot,
                SCENARIO,
                TOTALS)) {
            ANSWERS.put(path, read(source.url(), path));
        }
        backup = scratch.resolve("backup.gz");
        Command.run("backup", "--data", source.data().toString(), backup.toString())
                .result();

        succeed(source.api().body("{}").put("/portfolio/settings"));
        List.of(snapshot, SCENARIO, "/tracker-connections/kept", "/projects/kept")
                .forEach(path -> succeed(source.api().delete(path)));
    }

    @Test
    void aStandaloneRestoredFromItAnswersTheSameAndStopsCleanly() throws Exception {
        try (Product restored = Product.startAfter(
                data -> Command.run("restore", "--data", data.toString(), backup.toString())
                        .result(),
                "-Dquarkus.shutdown.timeout=2m")) {
            assertAnswersTheSame(path -> restored.url());
            assertFinishesItsRequestsWhenStopped(restored);

            assertThat(Command.run("restore", "--data", restored.data().toString(), backup.toString())
                            .refusal())
                    .contains("only into an empty installation");
            Path again = scratch.resolve("again.gz");
            Command.run("backup", "--data", restored.data().toString(), again.toString())
                    .result();
            assertThat(documents(again))
                    .containsAll(documents(backup))
                    .anyMatch(line -> line.contains("\"id\":\"late\""));
        }
    }

    @Test
    void aClusterRestoredFromItAnswersTheSameAndItsBackupHoldsTheSame() throws IOException {
        try (Cluster cluster = Cluster.startEmpty()) {
            Replica unguarded = cluster.extra(Service.ESTIMATION, Map.of());
            unguarded.start();
            assertThat(unguarded.awaitExit()).isEqualTo(1);
            assertThat(unguarded.log()).contains("cannot start until you set QUARKUS_OIDC_AUTH_SERVER_URL");

            String mongodb = cluster.backing().mongodb();
            Command.run("restore", "--mongodb", mongodb, backup.toString()).result();
            cluster.startServices();
            assertAnswersTheSame(path -> cluster.url(
                    switch (path.split("[/?]")[1]) {
                        case "archives", "calibrations" -> Service.CALIBRATION;
                        case "maintenance" -> Service.MAINTENANCE;
                        case "portfolio" -> Service.PORTFOLIO;
                        default -> Service.ESTIMATION;
                    }));
            Path again = scratch.resolve("cluster.gz");
            Command.run("backup", "--mongodb", mongodb, again.toString()).result();
            assertThat(documents(again)).containsAll(documents(backup));

            cluster.stopServices();
            cluster.replicas().forEach(replica -> assertLogsJsonAndStopsCleanly(replica.log()));
        }
    }

    private static void assertLogsJsonAndStopsCleanly(String log) {
        assertThat(log).contains("stopped in");
        assertThat(log.lines())
                .allSatisfy(line -> assertThat(
                                new ObjectMapper().readTree(line).path("level").asText())
                        .isIn("INFO", "WARN"));
    }

    /** With a stream of events open, and a write whose body is still to come. */
    private static void assertFinishesItsRequestsWhenStopped(Product server) throws Exception {
        byte[] body = PROJECT.formatted(5000).getBytes(UTF_8);
        try (Socket stream = new Socket(Loopback.HOST, server.port());
                Socket write = new Socket(Loopback.HOST, server.port())) {
            BufferedReader events = begin(stream, "GET /api/v1/portfolio/stream", "");
            BufferedReader answer = begin(
                    write,
                    "PUT /api/v1/projects/late",
                    "Expect: 100-continue\r\nContent-Length: " + body.length + "\r\n");
            assertThat(events.readLine()).contains("200");
            assertThat(answer.readLine()).contains("100");

            CompletableFuture<Process> ended = server.askToStop();
            // The server first ends the stream, with a chunk of no length.
            assertThat(events.lines().anyMatch("0"::equals)).isTrue();
            eventually(
                    () -> given().get(server.url() + "/q/health/ready").then().statusCode(503));
            write.getOutputStream().write(body);

            assertThat(answer.lines().filter(line -> line.startsWith("HTTP")).findFirst())
                    .contains("HTTP/1.1 201 Created");
            assertThat(ended).succeedsWithin(Duration.ofMinutes(1));
        }
        assertThat(server.errors()).isEmpty();
    }

    private static BufferedReader begin(Socket socket, String request, String headers) throws IOException {
        socket.setSoTimeout(60_000);
        socket.getOutputStream()
                .write((request + " HTTP/1.1\r\nHost: localhost\r\n" + headers + "\r\n").getBytes(UTF_8));
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    private static String calibrate(Product source) throws IOException {
        succeed(source.api()
                .contentType("text/csv")
                .body(Files.readString(Samples.inRepository("examples/history.csv")))
                .post("/archives/kept/imports"));
        String calibration = "/calibrations/"
                + succeed(source.api().body("{\"method\": \"constant\"}").post("/archives/kept/calibrations"))
                        .path("id");
        eventually(() -> source.api().get(calibration).then().body("status", equalTo("succeeded")));
        succeed(source.api().body("{\"model\": \"kept\"}").post(calibration + "/accept"));
        eventually(() -> succeed(source.api().get("/models/kept")));
        return calibration;
    }

    private static void fillEstimation(Product source) {
        succeed(source.api().body(PROJECT.formatted(10_000)).put("/projects/kept"));
        succeed(source.api().body("{\"name\": \"Bid\"}").post("/projects/kept/snapshots"));
        succeed(source.api().body(PROJECT.formatted(20_000)).put("/projects/kept"));
        succeed(source.api().body("""
                {"tracker": "jira", "secret": "an invented secret", "mapping": {"defaultPoints": 1, "projects": {"KEPT": "kept"}}}""").put("/tracker-connections/kept"));
        succeed(source.api()
                .contentType("application/cloudevents+json")
                .body("""
                {"specversion": "1.0", "id": "1", "source": "/kept", "type": "cocomo.work-item.changed", "subject": "kept",
                 "time": "2026-01-05T09:30:00Z", "data": {"id": "KEPT-1", "module": "Core", "points": 5}}""")
                .post("/events"));
        eventually(() -> source.api().get("/projects/kept").then().body("estimate.sloc", equalTo(20_500.0)));
        eventually(() -> assertThat(source.api()
                        .body("{\"years\": 1}")
                        .post("/maintenance/projects/kept/projections")
                        .asString())
                .contains("20500"));
    }

    /** @param server the address of the server that has a path */
    private static void assertAnswersTheSame(UnaryOperator<String> server) {
        ANSWERS.forEach((path, answer) -> eventually(() ->
                assertThat((Object) read(server.apply(path), path)).as(path).isEqualTo(answer)));
    }

    private static JsonNode read(String server, String path) throws IOException {
        return new ObjectMapper()
                .readTree(succeed(given().get(server + "/api/v1" + path)).asByteArray());
    }

    private static Response succeed(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isBetween(200, 299);
        return response;
    }

    private static List<String> documents(Path file) throws IOException {
        try (InputStream lines = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(lines.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.contains("\"collection\":"))
                    .toList();
        }
    }
}
