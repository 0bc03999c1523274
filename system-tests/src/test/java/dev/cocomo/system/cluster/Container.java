package dev.cocomo.system.cluster;

import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.mongodb.MongoDBContainer;

/** Kafka or MongoDB from Testcontainers, which removes it when the tests end. A fixed port lets it come back. */
final class Container implements Node {
    private final String name;
    private final GenericContainer<?> container;
    private final String readyLine;
    private long readyLinesBefore;

    private Container(String name, GenericContainer<?> container, String ports, String readyLine) {
        this.name = name;
        this.container = container;
        this.readyLine = readyLine;
        container.setPortBindings(List.of(ports));
    }

    /** Testcontainers is not even asked on a machine with no sign of Docker. */
    static boolean canRun() {
        boolean likely = System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock"));
        return likely && DockerClientFactory.instance().isDockerAvailable();
    }

    static String host() {
        return DockerClientFactory.instance().dockerHostIpAddress();
    }

    static Node kafka(int port) {
        return new Container(
                "broker", new KafkaContainer("apache/kafka:4.1.2"), port + ":9092", "Kafka Server started");
    }

    static Node mongodb(int port) {
        return new Container("store", new MongoDBContainer("mongo:8.0"), port + ":27017", "Waiting for connections");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void start() {
        if (container.getContainerId() == null) {
            container.start();
        } else {
            readyLinesBefore = readyLines();
            container
                    .getDockerClient()
                    .startContainerCmd(container.getContainerId())
                    .exec();
        }
    }

    @Override
    public void awaitReady() {
        await(name + " to start").atMost(Duration.ofMinutes(3)).until(() -> readyLines() > readyLinesBefore);
    }

    @Override
    public void kill() {
        if (container.isRunning()) {
            container
                    .getDockerClient()
                    .killContainerCmd(container.getContainerId())
                    .exec();
            await(name + " to die").until(() -> !container.isRunning());
        }
    }

    @Override
    public void freeze(boolean frozen) {
        container
                .getDockerClient()
                .killContainerCmd(container.getContainerId())
                .withSignal(frozen ? "STOP" : "CONT")
                .exec();
    }

    private long readyLines() {
        return container
                .getLogs()
                .lines()
                .filter(line -> line.contains(readyLine))
                .count();
    }
}
