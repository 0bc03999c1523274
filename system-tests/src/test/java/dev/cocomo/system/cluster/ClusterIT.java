package dev.cocomo.system.cluster;

import static dev.cocomo.system.harness.Product.eventually;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.sun.net.httpserver.HttpServer;
import dev.cocomo.embedded.Loopback;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.deploy.Manifests;
import dev.cocomo.system.deploy.Queries;
import dev.cocomo.system.deploy.SignedInPair;
import dev.cocomo.system.faults.FaultRun;
import dev.cocomo.system.harness.Route;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.batch.v1.CronJob;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The services as separate processes. They share one cluster, which is slow to start, and the fault run goes last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static Cluster cluster;

    @BeforeAll
    static void start() throws IOException {
        cluster = Cluster.start();
    }

    @AfterAll
    static void stop() {
        if (cluster != null) {
            cluster.close();
        }
    }

    @Test
    void everyReplicaAnswersTheProbesOfItsDeployment() {
        for (Replica replica : cluster.replicas()) {
            Container container =
                    Manifests.of("base").container(replica.service().module());
            for (Probe probe :
                    List.of(container.getStartupProbe(), container.getReadinessProbe(), container.getLivenessProbe())) {
                given().get(replica.url() + probe.getHttpGet().getPath()).then().body("status", equalTo("UP"));
            }
        }
    }

    @Test
    void estimationDescribesTheRoutesOfAllFourServices() throws IOException {
        YAMLMapper yaml = new YAMLMapper();
        JsonNode whole =
                yaml.readTree(Samples.inRepository("docs/api/openapi.yaml").toFile());
        JsonNode served = yaml.readTree(
                given().get(cluster.url(Service.ESTIMATION) + "/q/openapi").asString());

        for (Service service : Service.values()) {
            assertThat(Route.ofApplication(service.application()))
                    .filteredOn(route -> route.path().startsWith("/api/"))
                    .isNotEmpty()
                    .filteredOn(route -> !served.path("paths")
                            .path(route.path().replaceAll(":[^}]*}", "}"))
                            .has(route.verb().toLowerCase(Locale.ROOT)))
                    .isEmpty();
        }
        assertThat(served.at("/components/schemas")).isEqualTo(whole.at("/components/schemas"));
        assertThat(served.path("paths")).isEqualTo(whole.path("paths"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alerts.yaml", "dashboard.json"})
    void theServicesReportEveryMetricAndLabelThatIsQueried(String file) throws IOException {
        Queries queries = Queries.in(file);
        given().contentType(ContentType.JSON)
                .body(Files.readString(Samples.inRepository("examples/minimal.json")))
                .put(cluster.url(Service.ESTIMATION) + "/api/v1/projects/metrics");

        assertThat(queries.metrics()).contains("cocomo_consumer_lag", "cocomo_outbox_age_seconds");
        eventually(() -> {
            // Prometheus adds this series, and its labels to all the others.
            String series = "\nup{job=\"\",instance=\"\",app=\"\"}\n"
                    + cluster.replicas().stream()
                            .map(replica ->
                                    given().get(replica.url() + "/q/metrics").asString())
                            .collect(Collectors.joining());
            assertThat(queries.metrics())
                    .allMatch(name -> series.contains("\n" + name + "{") || series.contains("\n" + name + " "));
            assertThat(queries.labels())
                    .allMatch(name -> series.contains("{" + name + "=") || series.contains("," + name + "="));
        });
    }

    @Test
    void theScriptOfTheCronJobStartsACalibration() throws Exception {
        CronJob job = Manifests.of("base").named(CronJob.class, "recalibration");
        Container container = job.getSpec()
                .getJobTemplate()
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0);
        String calibration = cluster.url(Service.CALIBRATION);
        given().contentType(ContentType.BINARY)
                .body(Files.readAllBytes(Samples.inRepository("examples/history.csv")))
                .post(calibration + "/api/v1/archives/monthly/imports");
        HttpServer tokens = tokenEndpoint();
        try {
            ProcessBuilder script = new ProcessBuilder(container.getCommand()).redirectErrorStream(true);
            Map<String, String> variables = Map.of(
                    "SERVICE_URL", calibration,
                    "ARCHIVE", "monthly",
                    "TOKEN_URL",
                            "http://" + Loopback.HOST + ":"
                                    + tokens.getAddress().getPort(),
                    "CLIENT_ID", "recalibration",
                    "CLIENT_SECRET", "invented",
                    "SCOPE", "api://cocomo/.default");
            container.getEnv().forEach(each -> script.environment().put(each.getName(), variables.get(each.getName())));
            Process run = script.start();
            String answer = new String(run.getInputStream().readAllBytes(), UTF_8);

            assertThat(run.waitFor()).as(answer).isZero();
            String started = calibration + "/api/v1/calibrations/"
                    + JsonPath.from(answer).getString("id");
            eventually(() -> given().get(started).then().body("status", equalTo("succeeded")));
        } finally {
            tokens.stop(0);
        }
    }

    @Test
    void aSignInThatOneServiceBeginsAndAnotherCompletesHoldsForBoth() throws IOException {
        try (SignedInPair pair = new SignedInPair(cluster)) {
            pair.start();
            assertThat(pair.browse("/api/v1/portfolio").asString()).contains("projectCount");
            assertThat(pair.browse("/api/v1/projects").asString()).contains("items");
            assertThat(pair.visitsToProvider()).isEqualTo(1);
        }
    }

    /** docs/faults.md describes the run and its settings. */
    @Test
    @Order(Integer.MAX_VALUE)
    void faults() {
        FaultRun.kills(cluster);
    }

    private static HttpServer tokenEndpoint() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(Loopback.HOST, 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String form =
                        URLDecoder.decode(new String(exchange.getRequestBody().readAllBytes(), UTF_8), UTF_8);
                exchange.sendResponseHeaders(form.endsWith("&scope=api://cocomo/.default") ? 200 : 400, 0);
                exchange.getResponseBody().write("{\"access_token\": \"invented\"}".getBytes(UTF_8));
            }
        });
        server.start();
        return server;
    }
}
