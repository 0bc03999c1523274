package dev.cocomo.benchmarks.server;

import com.mongodb.WriteConcern;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.embedded.Loopback;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bson.Document;

/** {@code ./cocomo serve} on empty data, as a user starts it, with its broker and store open to the baselines. */
public final class Server implements AutoCloseable {
    private static final double MIB = 1024 * 1024;
    private static final Duration IDLE_A_SECOND = Duration.ofMillis(200);

    private final int port = Loopback.freePort();
    private final int kafkaPort = Loopback.freePort();
    private final int storePort = Loopback.freePort();
    private final Path data = Files.createTempDirectory(Path.of("benchmarks", "target"), "data");
    private final Api api = new Api("http://" + Loopback.HOST + ":" + port + "/api/v1");
    private final MongoClient store;
    private final String javaOptions;
    private Process process;

    public Server() throws IOException {
        this("");
    }

    public Server(String javaOptions) throws IOException {
        this.javaOptions = javaOptions;
        process = launch();
        store = MongoClients.create("mongodb://" + Loopback.HOST + ":" + storePort);
    }

    private Process launch() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        "./cocomo", "serve", "--port", Integer.toString(port), "--data", data.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment()
                .merge(
                        "JAVA_OPTS",
                        javaOptions + " -Dcocomo.embedded.kafka-port=" + kafkaPort + " -Dcocomo.embedded.store-port="
                                + storePort,
                        (given, ports) -> given + " " + ports);
        Process started = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(started::destroy));
        BufferedReader output = started.inputReader(StandardCharsets.UTF_8);
        if (output.lines().noneMatch(line -> line.contains("is ready"))) {
            throw new IOException("The server stopped before it was ready");
        }
        return started;
    }

    /** Returns the seconds from the new process's start until it is ready. */
    public double restart() throws Exception {
        stop();
        return Timing.seconds(() -> process = launch());
    }

    public int port() {
        return port;
    }

    public Api api() {
        return api;
    }

    public Broker broker() {
        return new Broker(Loopback.HOST + ":" + kafkaPort);
    }

    /** A collection whose writes are synced, as the services' are. */
    public MongoCollection<Document> collection(String database, String name) {
        return store.getDatabase(database).getCollection(name).withWriteConcern(WriteConcern.JOURNALED);
    }

    /** Imports a range of the invented projects, and returns the seconds until the portfolio counts them. */
    public double load(int from, int to) throws Exception {
        Path file = data.resolveSibling(data.getFileName() + ".ndjson");
        Files.write(file, InventedProjects.lines(from, to));
        double seconds = Timing.seconds(() -> {
            api.post("/project-imports", "application/x-ndjson", BodyPublishers.ofFile(file));
            Timing.await("the import", () -> portfolio("projectCount") == to);
        });
        Files.delete(file);
        return seconds;
    }

    /** Waits until the server is nearly idle, so that one step's background work does not count against the next. */
    public void settle() throws Exception {
        Timing.await("the server to be idle", () -> {
            Duration before = processorTime();
            Thread.sleep(1000);
            return processorTime().minus(before).compareTo(IDLE_A_SECOND) < 0;
        });
    }

    private Duration processorTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    /** One figure of the portfolio's summary. */
    public double portfolio(String field) throws IOException, InterruptedException {
        return api.get("/portfolio").required(field).asDouble();
    }

    /** What is left in the heap after a full collection. */
    public double liveHeapMib() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        List<String> histogram = new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram")
                .start()
                .inputReader(StandardCharsets.UTF_8)
                .lines()
                .toList();
        String total = histogram.get(histogram.size() - 1).strip();
        return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) / MIB;
    }

    /** The most memory that the process has held. Linux only. */
    public double peakResidentMib() throws IOException {
        String line = Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                .filter(entry -> entry.startsWith("VmHWM:"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
    }

    /** The size of a part of the data folder. */
    public double diskMib(String folder) {
        return size(data.resolve(folder).toFile()) / MIB;
    }

    // File, unlike Files.walk, passes over segments that the broker deletes meanwhile.
    private static long size(File file) {
        return file.isFile()
                ? file.length()
                : Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0]))
                        .mapToLong(Server::size)
                        .sum();
    }

    private void stop() {
        process.destroy();
        process.onExit().join();
    }

    @Override
    public void close() throws IOException {
        store.close();
        stop();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
