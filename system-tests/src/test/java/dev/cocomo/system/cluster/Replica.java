package dev.cocomo.system.cluster;

import static io.restassured.RestAssured.given;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.system.harness.Ports;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** One process of a packaged service. It is set up through its environment, as a container is. */
public final class Replica implements Node {
    private final Service service;
    private final int port = Ports.next();
    private final LocalProcess process;
    private volatile boolean serving;

    /** @param environment the settings beyond its address, broker and store */
    Replica(Service service, int number, Path folder, Backing backing, Map<String, String> environment) {
        this.service = service;
        Map<String, String> settings = new HashMap<>(environment);
        settings.putAll(Map.of(
                "QUARKUS_HTTP_HOST",
                Loopback.HOST,
                "QUARKUS_HTTP_PORT",
                String.valueOf(port),
                "COCOMO_TOPICS_PARTITIONS",
                "4",
                "QUARKUS_MONGODB_CONNECTION_STRING",
                backing.mongodb()));
        backing.kafka()
                .forEach((name, value) ->
                        settings.put("KAFKA_" + name.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        String jar = service.application().resolve("quarkus-run.jar").toString();
        process = LocalProcess.java(service.label() + "-" + number, folder, url(), settings, "-jar", jar);
    }

    public Service service() {
        return service;
    }

    public String url() {
        return "http://" + Loopback.HOST + ":" + port;
    }

    /** Whether it has been ready since it was started, and runs now. Only then is its port surely its own. */
    public boolean isServing() {
        return serving && process.isAlive();
    }

    @Override
    public String name() {
        return process.name();
    }

    @Override
    public void start() {
        process.start();
    }

    @Override
    public void awaitReady() {
        process.awaitReady();
        process.awaitWhileAlive(() -> given().get(url() + "/q/health/ready").statusCode() == 200);
        serving = true;
    }

    @Override
    public void freeze(boolean frozen) {
        process.freeze(frozen);
        serving = !frozen;
    }

    void askToStop() {
        process.askToStop();
    }

    /** Returns the exit code. */
    public int awaitExit() {
        return process.awaitExit();
    }

    /** What it has written since it was last started. */
    public String log() {
        return process.log();
    }

    @Override
    public void kill() {
        process.kill();
        serving = false;
    }
}
