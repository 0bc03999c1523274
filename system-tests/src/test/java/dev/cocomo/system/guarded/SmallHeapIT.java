package dev.cocomo.system.guarded;

import static dev.cocomo.system.harness.Guarded.send;
import static dev.cocomo.system.harness.Product.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.system.harness.Guarded;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The server has 256 MB for all four services, the broker and the store, and ends if it runs out. */
class SmallHeapIT {
    private static final int MIB = 1024 * 1024;
    private static final String BATCH = "application/cloudevents-batch+json";
    private static final String JSON = "application/json";

    private final Guarded server = Guarded.shared();
    private final String admin = server.token("admin");

    @AfterEach
    void theServerIsStillWell() {
        assertThat(send(server.request("/q/health/ready")).statusCode()).isEqualTo(200);
    }

    @Test
    void aBodyThatTheHeapCouldNotHoldIsRefused() {
        assertThat(send(post("/events", BATCH, emptyObjects(15 * MIB))).body())
                .contains("413", "1 MiB at most with this server's memory");
    }

    @Test
    void aCrowdOfTheCostliestBodiesIsServedInTurnOrTurnedAway() {
        String body = emptyObjects(MIB - 200);
        assertThat(atOnce(8, n -> post("/events", BATCH, body))).contains(202).isSubsetOf(202, 429);
    }

    @Test
    void nestingIsLimited() {
        assertThat(send(post("/estimates", JSON, "{\"name\": " + "[".repeat(100_000)))
                        .body())
                .contains("400", "64 deep");
    }

    @Test
    void rowsAreLimited() {
        assertThat(send(post("/archives/long/imports", "text/csv", "KSLOC,Effort\n" + "10,40\n".repeat(200_001)))
                        .body())
                .contains("400", "200,000 rows");
        assertThat(send(post("/project-imports", "application/x-ndjson", "{}\n".repeat(100_001)))
                        .body())
                .contains("413", "100,000 projects");
    }

    @Test
    void importsSimulationsAndCalibrationsTogetherAreServedInTurnOrTurnedAway() {
        String table = table(0, 5000);
        String project = "{\"name\": \"Busy\", \"modules\": [{\"name\": \"Core\", \"size\": {\"newSloc\": 10000}}]}";
        send(server.request("/api/v1/projects/busy", admin).PUT(BodyPublishers.ofString(project)));
        assertThat(send(post("/archives/busy/imports", "text/csv", table)).statusCode())
                .isEqualTo(200);

        List<Integer> statuses = atOnce(18, n -> switch (n % 3) {
            case 0 -> post("/archives/busy-" + n + "/imports", "text/csv", table);
            case 1 -> post("/projects/busy/simulations", JSON, "{\"trials\": 500000}");
            default -> post("/archives/busy/calibrations", JSON, "{\"method\": \"constant\"}");
        });

        assertThat(statuses).contains(200, 202).isSubsetOf(200, 202, 429);
        eventually(() -> assertThat(send(server.request("/api/v1/archives/busy/calibrations", admin))
                        .body())
                .contains("\"succeeded\"")
                .doesNotContain("\"queued\"", "\"running\"", "\"failed\""));
        eventually(() -> assertThat(send(server.request("/q/metrics", admin)).body())
                .contains("cocomo_heavy_jobs 0.0", "cocomo_calibration_jobs{status=\"queued\"} 0.0"));
    }

    @Test
    void anArchiveIsCalibratedIfTheHeapCanHoldItAndRefusedIfNot() {
        String calibrations = "/archives/large/calibrations";
        String constant = "{\"method\": \"constant\"}";
        send(post("/archives/large/imports", "text/csv", table(0, 18_000)));
        assertThat(send(post(calibrations, JSON, constant)).statusCode()).isEqualTo(202);
        eventually(() -> assertThat(
                        send(server.request("/api/v1" + calibrations, admin)).body())
                .contains("\"succeeded\""));

        send(post("/archives/large/imports", "text/csv", table(18_000, 21_000)));
        assertThat(send(post(calibrations, JSON, constant)).body()).contains("With this server's memory", "has 21000");
    }

    private static String table(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(n -> "Invented " + n + "," + (10 + n % 90) + "," + (40 + n % 400) + ",H,L,H\n")
                .collect(Collectors.joining("", "Project,KSLOC,Effort (PM),PMAT,RELY,CPLX\n", ""));
    }

    private static String emptyObjects(int bytes) {
        return """
                [{"specversion": "1.0", "id": "1", "source": "/crowd", "type": "cocomo.work-item.changed",
                  "subject": "crowd", "data": {"x": [%s{}]}}]""".formatted("{},".repeat(bytes / 3));
    }

    private HttpRequest.Builder post(String path, String type, String body) {
        return server.request("/api/v1" + path, admin)
                .header("Content-Type", type)
                .POST(BodyPublishers.ofString(body));
    }

    private static List<Integer> atOnce(int count, IntFunction<HttpRequest.Builder> request) {
        List<CompletableFuture<HttpResponse<Void>>> answers = IntStream.range(0, count)
                .mapToObj(n -> Guarded.HTTP.sendAsync(request.apply(n).build(), BodyHandlers.discarding()))
                .toList();
        return answers.stream().map(answer -> answer.join().statusCode()).toList();
    }
}
