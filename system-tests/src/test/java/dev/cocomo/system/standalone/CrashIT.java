package dev.cocomo.system.standalone;

import static dev.cocomo.system.harness.Product.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cocomo.system.harness.Product;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CrashIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int WRITERS = 4;
    private static final int MOST_WRITES = 2000;

    private static Product product;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();

    @BeforeAll
    static void start() {
        product = Product.start();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        try (Product server = product) {
            assertThat(server.stop()).isTrue();
        }
    }

    @Test
    @Order(2)
    void nothingAcknowledgedIsLostToAKill() throws Exception {
        List<Thread> writers = IntStream.range(0, WRITERS)
                .mapToObj(n -> new Thread(() -> writeUntilRefused("w" + n)))
                .toList();
        writers.forEach(Thread::start);
        eventually(() -> assertThat(acknowledged).hasSizeGreaterThan(200));

        product.kill();
        for (Thread writer : writers) {
            writer.join();
        }
        product.restart();

        assertThat(acknowledged).hasSizeLessThan(WRITERS * MOST_WRITES);
        for (String id : acknowledged) {
            assertThat(read("/projects/" + id).path("revision").asInt()).as(id).isOne();
            eventually(() -> assertThat(
                            read("/portfolio?tag=id:" + id).path("projectCount").asInt())
                    .as(id)
                    .isOne());
        }
    }

    /** First, since it counts every project. */
    @Test
    @Order(1)
    void aReestimationCarriesOnAfterAKill() throws Exception {
        int count = 5000;
        String lines = String.join(
                "\n",
                IntStream.range(0, count)
                        .mapToObj(n ->
                                "{\"id\": \"p" + n + "\", " + project("p" + n).substring(1))
                        .toList());
        product.api().contentType("application/x-ndjson").body(lines.getBytes()).post("/project-imports");
        product.api().body(Map.of("id", "local", "parameters", Map.of("a", 4))).post("/models");

        product.api()
                .body(Map.of("model", "local"))
                .put("/default-model")
                .then()
                .statusCode(200);
        eventually(() -> assertThat(product.api().get("/reestimation").<Integer>path("examined"))
                .isPositive());
        product.kill();
        product.restart();

        double each = 4 * Math.pow(10, 0.91 + 0.1897);
        eventually(() -> assertThat(product.api().get("/portfolio").<Double>path("effortPm"))
                .isBetween(count * each - 1e-3, count * each + 1e-3));
        product.api().get("/projects/p0").then().body("revision", equalTo(2));
    }

    /** Without REST Assured, which would compile a script for each of hundreds of answers. */
    private static JsonNode read(String path) throws IOException {
        try (InputStream answer =
                URI.create(product.url() + "/api/v1" + path).toURL().openStream()) {
            return JSON.readTree(answer);
        }
    }

    private void writeUntilRefused(String writer) {
        try {
            for (int n = 0; n < MOST_WRITES; n++) {
                String id = writer + "-" + n;
                HttpRequest put = HttpRequest.newBuilder(URI.create(product.url() + "/api/v1/projects/" + id))
                        .header("Content-Type", "application/json")
                        .PUT(BodyPublishers.ofString(project(id)))
                        .build();
                if (http.send(put, BodyHandlers.discarding()).statusCode() == 201) {
                    acknowledged.add(id);
                }
            }
        } catch (IOException | InterruptedException killed) {
            return;
        }
    }

    private static String project(String id) {
        return "{\"name\": \"Crash\", \"tags\": {\"id\": \"" + id + "\"},"
                + " \"modules\": [{\"name\": \"Core\", \"size\": {\"newSloc\": 10000}}]}";
    }
}
