package dev.cocomo.system.serving;

import static dev.cocomo.system.harness.Product.eventually;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Command;
import dev.cocomo.system.harness.Ports;
import dev.cocomo.system.harness.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeIT {
    private final Product product = Product.shared();

    @TempDir
    Path scratch;

    /** The figures are those of a two-module project exported from USC COINCOMO 2.0. */
    @Test
    void aProjectIsEstimatedStoredPublishedAndCounted() {
        product.api().body("""
                        {"name": "Spine", "tags": {"test": "spine"}, "model": "cocomo-ii-2000", "modules": [
                          {"name": "One", "laborRate": 7000, "size": {"newSloc": 9548}},
                          {"name": "Two", "laborRate": 8500, "size": {"newSloc": 2000, "revl": 25}}]}""").put("/projects/spine").then().statusCode(201);

        eventually(() -> portfolioCounts(1));
        var portfolio = product.api().get("/portfolio?tag=test:spine").jsonPath();
        assertThat(portfolio.getDouble("effortPm")).isCloseTo(45.397246, within(1e-4));
        assertThat(portfolio.getDouble("costByCurrency.USD")).isCloseTo(331_910.84, within(0.01));

        product.api().delete("/projects/spine");
        eventually(() -> portfolioCounts(0));
    }

    @Test
    void printsOnlyItsAddressAndDescribesItsRoutes() throws IOException {
        assertThat(product.output().lines()).containsExactly("COCOMO is ready at " + product.url());
        given().get(product.url() + "/q/health/ready").then().statusCode(200);
        given().get(product.url() + "/q/openapi").then().body(containsString("/api/v1/projects/{id}"));
        given().get(product.url() + "/q/swagger-ui/").then().statusCode(200);
    }

    @Test
    void theDemoIsNotMixedWithRealProjects() {
        product.api()
                .body("{\"name\": \"Real\", \"modules\": [{\"name\": \"Core\", \"size\": {\"newSloc\": 9000}}]}")
                .put("/projects/before-the-demo")
                .then()
                .statusCode(201);

        product.api().post("/demo").then().statusCode(409).body(containsString("--data"));
        product.api().get("/models/demo").then().statusCode(404);
    }

    @Test
    void refusesADataFolderThatIsInUse() {
        assertThat(refusal("--port", "" + Ports.next(), "--data", product.data().toString()))
                .contains("--data", "in use");
    }

    @Test
    void keepsItsFolderPrivateAndLeavesAnotherProgramsAlone() throws IOException {
        assertThat(Files.getPosixFilePermissions(product.data()))
                .allMatch(right -> right.name().startsWith("OWNER"));

        Files.createDirectory(scratch.resolve("kafka"));
        assertThat(refusal("--port", "" + Ports.next(), "--data", scratch.toString()))
                .contains("not COCOMO's");
    }

    @Test
    void refusesAPortThatIsInUse() {
        assertThat(refusal("--port", "" + product.port(), "--data", scratch.toString()))
                .contains("--port", "" + product.port());
    }

    @Test
    void refusesToListenBeyondLoopbackWithoutSignIn() {
        assertThat(refusal("--host", "0.0.0.0", "--port", "" + Ports.next(), "--data", scratch.toString()))
                .contains("needs sign-in", "QUARKUS_OIDC_AUTH_SERVER_URL");
    }

    @Test
    void withoutSignInItRefusesForeignHostsAndOrigins() {
        product.api().header("Host", "other.example").get("/projects").then().statusCode(403);
        product.api()
                .header("Origin", "https://other.example")
                .get("/projects")
                .then()
                .statusCode(403)
                .header("Access-Control-Allow-Origin", nullValue());
    }

    /** {@code EstFileTest} works out the figures of this file. */
    @Test
    void theLauncherEstimatesAUscFileFromAnyDirectory() throws Exception {
        Process launcher = new ProcessBuilder(
                        "env",
                        "COCOMO_CACHE=off",
                        Samples.inRepository("cocomo").toString(),
                        "estimate",
                        Samples.inventedPath("usc-est/ferry.est").toString())
                .directory(scratch.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();

        assertThat(new String(launcher.getInputStream().readAllBytes())).contains("79.6", "14.5");
        assertThat(launcher.waitFor()).isZero();
    }

    private void portfolioCounts(int projects) {
        product.api().get("/portfolio?tag=test:spine").then().body("projectCount", equalTo(projects));
    }

    private static String refusal(String... options) {
        return Command.run(Stream.concat(Stream.of("serve"), Stream.of(options)).toArray(String[]::new))
                .refusal();
    }
}
