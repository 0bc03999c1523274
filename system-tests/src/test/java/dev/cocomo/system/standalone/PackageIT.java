package dev.cocomo.system.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.fixtures.Prerequisites;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Ports;
import dev.cocomo.system.harness.Product;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked far from the sources and run with no build tool in reach. */
class PackageIT {
    private static final String NAME = "cocomo-" + System.getProperty("cocomo.version");

    /** 10,000 lines with every rating Nominal, by the equation of COCOMO II.2000. */
    private static final double MINIMAL_PM = 2.94 * Math.pow(10, 0.91 + 0.1897);

    private static final int MOST_PROJECTS = 100_000;

    @TempDir
    static Path scratch;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path archive = Samples.inRepository("standalone/target/" + NAME + ".tar.gz");
        Prerequisites.require(Files.exists(archive), "there is no archive; run mvn verify without -DstandaloneOnly");
        Path folder = Files.createDirectory(scratch.resolve("a folder with spaces"));
        Process tar = new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", folder.toString()).start();
        assertThat(tar.waitFor()).isZero();
        home = folder.resolve(NAME);

        Path tools = Files.createDirectory(scratch.resolve("bin"));
        for (String tool : List.of("bash", "dirname")) {
            Files.createSymbolicLink(tools.resolve(tool), onPath(tool));
        }
    }

    @Test
    void estimatesAnExample() throws Exception {
        Process process = cocomo(
                        "estimate", home.resolve("examples/minimal.json").toString())
                .start();

        assertThat(process.inputReader().lines()).anyMatch(line -> line.contains("37.0"));
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void servesAndTakesTheLargestImportInTheLaunchersHeap() throws Exception {
        int port = Ports.next();
        String url = "http://" + Loopback.HOST + ":" + port;
        Path output = scratch.resolve("out");
        Process server = cocomo("serve", "--port", "" + port, "--data", "data")
                .redirectOutput(output.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> !server.isAlive() || Files.readString(output).contains(url));
            assertThat(server.isAlive()).isTrue();
            double effortPm = Product.api(url)
                    .body(Files.readString(home.resolve("examples/minimal.json")))
                    .put("/projects/minimal")
                    .jsonPath()
                    .getDouble("estimate.mostLikely.effortPm");
            assertThat(effortPm).isCloseTo(MINIMAL_PM, within(1e-4));
            Product.api(url).delete("/projects/minimal").then().statusCode(204);
            assertTheLargestImportReachesThePortfolio(url);
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    private static void assertTheLargestImportReachesThePortfolio(String url) {
        byte[] file = IntStream.range(0, MOST_PROJECTS)
                .mapToObj(i -> "{\"id\": \"p" + (MOST_PROJECTS + i)
                        + "\", \"name\": \"P\", \"modules\": [{\"name\": \"M\", \"size\": {\"newSloc\": 10000}}]}")
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8);
        Product.api(url)
                .contentType("application/x-ndjson")
                .body(file)
                .post("/project-imports")
                .then()
                .body("created", equalTo(MOST_PROJECTS));
        Product.api(url).get("/projects/p199999").then().body("estimate.sloc", closeTo(10_000, 0));
        await().atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofSeconds(1))
                .untilAsserted(() -> Product.api(url)
                        .get("/portfolio")
                        .then()
                        .body("projectCount", equalTo(MOST_PROJECTS))
                        .body("effortPm", closeTo(MOST_PROJECTS * MINIMAL_PM, 0.01)));
    }

    private static ProcessBuilder cocomo(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("cocomo").toString())
                .directory(scratch.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.command().addAll(List.of(arguments));
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "PATH", scratch.resolve("bin").toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
        return builder;
    }

    private static Path onPath(String tool) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, tool))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow();
    }
}
