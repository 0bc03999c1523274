package dev.cocomo.system.cluster;

import static io.restassured.RestAssured.given;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.system.harness.Ports;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** One process of a packaged service. It is set up through its environment, as a container is. */
public final class Replica implements Node {
    private final Service service;
    private final int port = Ports.next();
    private final JavaProcess process;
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
                "KAFKA_BOOTSTRAP_SERVERS",
                backing.kafka(),
                "QUARKUS_MONGODB_CONNECTION_STRING",
                backing.mongodb()));
        String jar = service.application().resolve("quarkus-run.jar").toString();
        process = new JavaProcess(service.label() + "-" + number, folder, url(), settings, "-jar", jar);
    }

    public Service service() {
        return service;
    }

    public String url() {
        return "http://" + Loopback.HOST + ":" + port;
    }

    /** Whether it has been ready since it was started, and still runs. Only then is its port surely its own. */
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
