package dev.cocomo.system.harness;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.embedded.broker.EmbeddedBroker;
import dev.cocomo.embedded.store.EmbeddedStore;
import dev.cocomo.fixtures.Prerequisites;
import dev.cocomo.fixtures.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The smallest cluster: an empty broker and store in this JVM, and one process of each service once it is started. */
public final class SeparateServices implements AutoCloseable {
    public static final List<String> NAMES = List.of("estimation", "calibration", "maintenance", "portfolio");

    private final Path folder;
    private final int brokerPort = Loopback.freePort();
    private final EmbeddedBroker broker;
    private final EmbeddedStore store;
    private final Map<String, Integer> ports = new HashMap<>();
    private final Map<String, Process> processes = new HashMap<>();

    public SeparateServices() throws IOException {
        folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "services");
        broker = EmbeddedBroker.start(folder.resolve("kafka"), brokerPort);
        store = EmbeddedStore.start(folder.resolve("store"), 0);
        NAMES.forEach(name -> ports.put(name, Loopback.freePort()));
    }

    public String mongodb() {
        return store.connectionString();
    }

    /** With every setting but sign-in. */
    public ProcessBuilder command(String name) {
        Path jar = Samples.inRepository(name + "-service/target/quarkus-app/quarkus-run.jar");
        Prerequisites.require(Files.exists(jar), "the services are not packaged; run mvn verify");
        ProcessBuilder builder = new ProcessBuilder(Product.command(jar, List.of("-Xmx384m")));
        builder.environment()
                .putAll(Map.of(
                        "QUARKUS_HTTP_HOST",
                        Loopback.HOST,
                        "QUARKUS_HTTP_PORT",
                        String.valueOf(ports.get(name)),
                        "COCOMO_TOPICS_PARTITIONS",
                        "2",
                        "KAFKA_BOOTSTRAP_SERVERS",
                        Loopback.HOST + ":" + brokerPort,
                        "QUARKUS_MONGODB_CONNECTION_STRING",
                        mongodb()));
        return builder;
    }

    public void start() throws IOException {
        for (String name : NAMES) {
            ProcessBuilder builder = command(name)
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve(name).toFile());
            builder.environment().put("COCOMO_ACCESS_LOCAL", "true");
            processes.put(name, builder.start());
        }
        processes.forEach((name, process) -> await(name + " to start; see " + folder)
                .atMost(Duration.ofMinutes(2))
                .failFast(() -> !process.isAlive())
                .until(() -> log(name).contains(url(name))
                        && given().get(url(name) + "/q/health/ready").statusCode() == 200));
    }

    public String url(String name) {
        return "http://" + Loopback.HOST + ":" + ports.get(name);
    }

    public String log(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** As Kubernetes would. */
    public void stop() {
        processes.values().forEach(Process::destroy);
        processes.values().forEach(process -> assertThat(process.onExit()).succeedsWithin(Duration.ofMinutes(1)));
    }

    @Override
    public void close() {
        processes.values().forEach(process -> process.destroyForcibly().onExit().join());
        store.close();
        broker.close();
    }
}
