package dev.cocomo.system.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The four packaged services as separate processes, with two replicas of estimation and of portfolio. */
public final class Cluster implements AutoCloseable {
    private final Path folder;
    private final Backing backing;
    private final List<Replica> replicas = new ArrayList<>();

    private Cluster(Path folder) {
        this.folder = folder;
        backing = Backing.choose(folder);
        for (Service service : Service.values()) {
            replicas.add(new Replica(service, 1, folder, backing, Map.of()));
            if (service == Service.ESTIMATION || service == Service.PORTFOLIO) {
                replicas.add(new Replica(service, 2, folder, backing, Map.of()));
            }
        }
    }

    /** Starts everything at once, as Kubernetes would. Logs and data go to a new folder in {@code target}. */
    public static Cluster start() throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "cluster");
        Cluster cluster = new Cluster(folder.toAbsolutePath());
        try {
            cluster.nodes().forEach(Node::start);
            cluster.nodes().forEach(Node::awaitReady);
        } catch (RuntimeException | AssertionError e) {
            cluster.close();
            throw e;
        }
        return cluster;
    }

    public Backing backing() {
        return backing;
    }

    public List<Replica> replicas() {
        return List.copyOf(replicas);
    }

    public List<Replica> replicas(Service service) {
        return replicas.stream().filter(replica -> replica.service() == service).toList();
    }

    /** A further replica with settings of its own, for the caller to start and kill. */
    public Replica extra(Service service, Map<String, String> environment) {
        return new Replica(service, replicas(service).size() + 1, folder, backing, environment);
    }

    private List<Node> nodes() {
        return Stream.concat(Stream.concat(backing.store().stream(), backing.broker().stream()), replicas.stream())
                .toList();
    }

    @Override
    public void close() {
        nodes().forEach(Node::kill);
    }
}
