package dev.cocomo.system.harness;

import static io.restassured.RestAssured.given;
import static org.awaitility.Awaitility.await;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.fixtures.Prerequisites;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.testkit.Kafka;
import dev.cocomo.testkit.Waiting;
import io.restassured.RestAssured;
import io.restassured.config.JsonConfig;
import io.restassured.http.ContentType;
import io.restassured.path.json.config.JsonPathConfig.NumberReturnType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.awaitility.core.ThrowingRunnable;

/** The packaged standalone application, running as a process of its own. */
public final class Product implements AutoCloseable {
    private static Product shared;

    private final Path folder;
    private final int port;
    private final int kafkaPort = Ports.next();
    private final List<String> options;
    private Process process;

    private Product(Path folder, int port, List<String> options) {
        this.folder = folder;
        this.port = port;
        this.options = options;
    }

    /** One server for all tests that can share it: they use ids and tags of their own, and put the default model back. */
    public static synchronized Product shared() {
        if (shared == null) {
            shared = start();
        }
        return shared;
    }

    /** The shared server if no test has had it yet, and otherwise one that ends with this JVM. */
    public static synchronized Product unused() {
        return shared == null ? shared() : start();
    }

    /** An idle server still takes a tenth of a core. */
    public static synchronized void stopShared() {
        if (shared != null) {
            shared.kill();
            shared = null;
        }
    }

    /** A server on empty data. {@code options} are passed to {@code serve}, or to the JVM if they start with -D or -X. */
    public static Product start(String... options) {
        return startAfter(data -> {}, options);
    }

    /** The same, on whatever {@code preparation} leaves in the data folder. */
    public static Product startAfter(Consumer<Path> preparation, String... options) {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "server");
            Product product = new Product(folder.toAbsolutePath(), Ports.next(), List.of(options));
            Runtime.getRuntime().addShutdownHook(new Thread(product::kill));
            preparation.accept(product.data());
            product.restart();
            return product;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The command that runs the packaged application with these arguments. */
    public static List<String> command(List<String> arguments) {
        Path jar = Samples.inRepository("standalone/target/quarkus-app/quarkus-run.jar");
        Prerequisites.require(Files.exists(jar), "the application is not packaged; run mvn verify");
        List<String> command = Jvm.command();
        arguments.stream().filter(Product::isJvmOption).forEach(command::add);
        command.addAll(List.of("-jar", jar.toString()));
        arguments.stream().filter(argument -> !isJvmOption(argument)).forEach(command::add);
        return command;
    }

    private static boolean isJvmOption(String argument) {
        return argument.startsWith("-D") || argument.startsWith("-X");
    }

    /** Starts the process on the same port and data, and returns when it has said that it is ready. */
    public void restart() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("serve", "--port", "" + port, "--data", data().toString()));
        arguments.add("-Dcocomo.embedded.kafka-port=" + kafkaPort);
        arguments.addAll(options);
        process = new ProcessBuilder(command(arguments))
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        await().atMost(Duration.ofMinutes(2)).until(() -> !process.isAlive() || output().contains(url()));
        if (!process.isAlive()) {
            throw new AssertionError("The server stopped: " + errors());
        }
    }

    public int port() {
        return port;
    }

    public String url() {
        return "http://" + Loopback.HOST + ":" + port;
    }

    /** The embedded broker. */
    public Kafka kafka() {
        return new Kafka(Loopback.HOST + ":" + kafkaPort);
    }

    public Path data() {
        return folder.resolve("data");
    }

    public String output() throws IOException {
        return Files.readString(folder.resolve("out"));
    }

    public String errors() throws IOException {
        return Files.readString(folder.resolve("err"));
    }

    /** A JSON request below {@code /api/v1}, whose fractional numbers are read as doubles. */
    public RequestSpecification api() {
        return api(url());
    }

    /** The same for a server that was started in another way. */
    public static RequestSpecification api(String url) {
        return given().config(RestAssured.config()
                        .jsonConfig(JsonConfig.jsonConfig().numberReturnType(NumberReturnType.DOUBLE)))
                .baseUri(url)
                .basePath("/api/v1")
                .contentType(ContentType.JSON);
    }

    public static void eventually(ThrowingRunnable assertion) {
        Waiting.eventually(assertion);
    }

    /** {@code kill -9}. */
    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** As Ctrl-C or Kubernetes would. */
    public CompletableFuture<Process> askToStop() {
        process.destroy();
        return process.onExit();
    }

    /** Asks the process to stop, and returns whether it did. */
    public boolean stop() throws InterruptedException {
        process.destroy();
        return process.waitFor(1, TimeUnit.MINUTES);
    }

    @Override
    public void close() {
        kill();
    }
}
