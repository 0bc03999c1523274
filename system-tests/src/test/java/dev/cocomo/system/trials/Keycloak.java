package dev.cocomo.system.trials;

import static dev.cocomo.system.harness.Product.eventually;
import static io.restassured.RestAssured.given;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.cluster.LocalProcess;
import dev.cocomo.system.harness.Ports;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.yaml.snakeyaml.Yaml;

/**
 * Keycloak with the shipped realm, and the command and settings that Compose gives it. As there, the browser knows it by
 * one name and the services by another.
 */
final class Keycloak implements AutoCloseable {
    private final int port = Ports.next();
    private final Map<String, String> settings = new HashMap<>();
    private LocalProcess process;

    /** Returns once it is ready. {@code site} is the browser's address of the product. */
    void start(String site) throws IOException {
        Map<String, Map<String, Map<String, Object>>> compose =
                new Yaml().load(Files.readString(Samples.inRepository("deploy/compose/compose.yaml")));
        Map<String, Object> container = compose.get("services").get("keycloak");
        ((Map<?, ?>) container.get("environment"))
                .forEach((name, value) -> settings.putIfAbsent(
                        (String) name,
                        ((String) value)
                                .replaceAll("\\$\\{.*}", UUID.randomUUID().toString())
                                .replace("http://localhost:8080", site)
                                .replace("http://localhost:8180", "http://localhost:" + port)));
        settings.putAll(Map.of(
                "JAVA_HOME",
                System.getProperty("cocomo.keycloak.jdk", System.getProperty("java.home")),
                "JAVA_OPTS",
                System.getProperty("cocomo.jvm-options") + " -Xmx768m",
                "KC_HTTP_HOST",
                Loopback.HOST,
                "KC_HTTP_PORT",
                String.valueOf(port),
                "KC_DB",
                "dev-mem"));

        Path home = Path.of(System.getProperty("cocomo.keycloak.home"));
        Files.write(
                Files.createDirectories(home.resolve("data/import")).resolve("cocomo-realm.json"),
                Files.readAllBytes(Samples.inRepository("deploy/keycloak/cocomo-realm.json")));
        List<String> command =
                new ArrayList<>(List.of("sh", home.resolve("bin/kc.sh").toString()));
        ((List<?>) container.get("command")).forEach(word -> command.add((String) word));
        process = new LocalProcess("keycloak", home, "Listening on", settings, command);
        process.start();
        process.awaitReady();
        eventually(() -> given().get(realmForServices()).then().statusCode(200));
    }

    /** The value of one of Compose's variables. */
    String secret(String variable) {
        return settings.computeIfAbsent(variable, unset -> UUID.randomUUID().toString());
    }

    String realmForBrowsers() {
        return "http://localhost:" + port + "/realms/cocomo";
    }

    String realmForServices() {
        return server() + "/realms/cocomo";
    }

    private String server() {
        return "http://" + Loopback.HOST + ":" + port;
    }

    /** By the client credentials grant, asked for as the CronJob does. */
    String token(String realm, String client, String variable) {
        return token(
                realm,
                given().auth()
                        .preemptive()
                        .basic(client, secret(variable))
                        .formParam("grant_type", "client_credentials"));
    }

    /** Of Keycloak's own administrator, who belongs to another realm. */
    String administratorsToken() {
        return token(
                server() + "/realms/master",
                given().formParams(Map.of(
                        "grant_type",
                        "password",
                        "client_id",
                        "admin-cli",
                        "username",
                        secret("KC_BOOTSTRAP_ADMIN_USERNAME"),
                        "password",
                        secret("KC_BOOTSTRAP_ADMIN_PASSWORD"))));
    }

    private static String token(String realm, RequestSpecification request) {
        return request.post(realm + "/protocol/openid-connect/token")
                .then()
                .statusCode(200)
                .extract()
                .path("access_token");
    }

    RequestSpecification administer() {
        return given().auth()
                .oauth2(administratorsToken())
                .baseUri(server())
                .basePath("/admin/realms/cocomo")
                .contentType(ContentType.JSON);
    }

    @Override
    public void close() {
        if (process != null) {
            process.kill();
        }
    }
}
