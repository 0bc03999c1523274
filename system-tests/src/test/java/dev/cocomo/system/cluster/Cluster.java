package dev.cocomo.system.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The four packaged services as separate processes, without sign-in. Logs and data go to a new folder in {@code target}. */
public final class Cluster implements AutoCloseable {
    private static final Map<String, String> NO_SIGN_IN = Map.of("COCOMO_ACCESS_LOCAL", "true");
    private static final Set<Service> DOUBLED = Set.of(Service.ESTIMATION, Service.PORTFOLIO);

    private final Path folder;
    private final Backing backing;
    private final List<Replica> replicas = new ArrayList<>();

    private Cluster(Function<Path, Backing> backingIn, Set<Service> doubled) throws IOException {
        folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "cluster")
                .toAbsolutePath();
        backing = backingIn.apply(folder);
        for (Service service : Service.values()) {
            replicas.add(extra(service, NO_SIGN_IN));
            if (doubled.contains(service)) {
                replicas.add(extra(service, NO_SIGN_IN));
            }
        }
    }

    /** With two replicas of estimation and of portfolio. Everything starts at once, as in Kubernetes. */
    public static Cluster start() throws IOException {
        Cluster cluster = new Cluster(Backing::choose, DOUBLED);
        cluster.start(cluster.nodes());
        return cluster;
    }

    /** The same replicas on {@link Backing#replicated}, whose accounts have to be made first. */
    public static Cluster startReplicated() throws IOException {
        Cluster cluster = new Cluster(Backing::replicated, DOUBLED);
        cluster.start(cluster.backing.nodes());
        cluster.closingOnFailure(cluster.backing.stores()::setUp);
        cluster.closingOnFailure(cluster.backing.brokers()::setUp);
        cluster.startServices();
        return cluster;
    }

    /** An empty broker and store. One replica of each service waits for {@link #startServices}. */
    public static Cluster startEmpty() throws IOException {
        Cluster cluster = new Cluster(Backing::embedded, Set.of());
        cluster.start(cluster.backing.nodes());
        return cluster;
    }

    public void startServices() {
        start(replicas);
    }

    private void start(List<? extends Node> nodes) {
        closingOnFailure(() -> {
            nodes.forEach(Node::start);
            nodes.forEach(Node::awaitReady);
        });
    }

    private void closingOnFailure(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | AssertionError e) {
            close();
            throw e;
        }
    }

    /** As Kubernetes would. */
    public void stopServices() {
        replicas.forEach(Replica::askToStop);
        replicas.forEach(Replica::awaitExit);
    }

    /** The address of a service's first replica. */
    public String url(Service service) {
        return replicas(service).get(0).url();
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
        return Stream.concat(backing.nodes().stream(), replicas.stream()).toList();
    }

    @Override
    public void close() {
        nodes().forEach(Node::kill);
    }
}
