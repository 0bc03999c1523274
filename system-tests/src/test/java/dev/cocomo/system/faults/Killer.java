package dev.cocomo.system.faults;

import static dev.cocomo.system.cluster.Service.ESTIMATION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.system.cluster.Cluster;
import dev.cocomo.system.cluster.Node;
import dev.cocomo.system.cluster.Replica;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Kills processes in pairs and starts them again, as a supervisor would. It does nothing else to help them recover. */
final class Killer {
    private final Cluster cluster;
    private final Client client;
    private final Editor editor;
    private final Counts counts;
    private final Random random;

    /** @param editor one that no other thread uses */
    Killer(Cluster cluster, Client client, Editor editor, Counts counts, Random random) {
        this.cluster = cluster;
        this.client = client;
        this.editor = editor;
        this.counts = counts;
        this.random = random;
    }

    /** Kills every process in turn, again and again, until there have been this many kills. */
    void kill(int times) {
        Iterator<Runnable> rounds = Collections.emptyIterator();
        while (counts.get("kills") < times) {
            if (!rounds.hasNext()) {
                rounds = roundsThatKillEach().iterator();
            }
            rounds.next().run();
        }
    }

    private List<Runnable> roundsThatKillEach() {
        List<Replica> others = new ArrayList<>(cluster.replicas());
        Collections.shuffle(others, random);
        Replica writer = cluster.replicas(ESTIMATION).get(random.nextInt(2));
        others.remove(writer);
        List<Runnable> rounds = new ArrayList<>(List.of(
                () -> round(cluster.backing().broker(), this::checkBrokerOutage, List.of(writer)),
                () -> round(cluster.backing().store(), this::checkStoreOutage, others.subList(0, 1)),
                () -> round(Optional.empty(), () -> {}, others.subList(1, 3)),
                () -> round(Optional.empty(), () -> {}, others.subList(3, 5))));
        Collections.shuffle(rounds, random);
        return rounds;
    }

    private void round(Optional<Node> backing, Runnable duringOutage, List<Replica> replicas) {
        pause(1_000, 4_000);
        backing.ifPresent(node -> {
            kill(node);
            duringOutage.run();
        });
        for (Replica replica : replicas) {
            pause(0, 500);
            kill(replica);
        }
        List<Node> dead = Stream.concat(backing.stream(), replicas.stream()).toList();
        dead.forEach(Node::start);
        dead.forEach(Node::awaitReady);
    }

    private void kill(Node node) {
        if (node instanceof Replica replica) {
            assertThat(replica.isServing())
                    .as("%s ran until it was killed", node.name())
                    .isTrue();
        }
        node.kill();
        counts.add("kills", 1);
        counts.add("kills of " + node.name(), 1);
    }

    /** The saves' events are left in the outboxes of both replicas, and one of those is killed next. */
    private void checkBrokerOutage() {
        for (int n = 0; n < 6; n++) {
            assertThat(editor.create())
                    .as("a project is saved while the broker is down")
                    .isTrue();
        }
        String ping = """
                {"specversion": "1.0", "id": "1", "source": "/faults", "type": "ping", "subject": "no-such-project"}""";
        assertThat(client.call(ESTIMATION, "POST", "/events", ping).status())
                .as("the answer to an event while the broker is down")
                .isEqualTo(503);
    }

    private void checkStoreOutage() {
        // Each waits for the store before it answers, so all are asked at once.
        Map<String, CompletableFuture<Client.Answer>> answers = new LinkedHashMap<>();
        for (Replica replica : cluster.replicas()) {
            String path = "/dead-letters/" + replica.service().label();
            answers.put(
                    replica.name(),
                    CompletableFuture.supplyAsync(
                            () -> client.call(replica, "GET", path, ""), task -> new Thread(task).start()));
        }
        answers.forEach((name, answer) -> assertThat(answer.join().status())
                .as("the answer of %s while the store is down", name)
                .isEqualTo(503));
    }

    private void pause(int leastMillis, int mostMillis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(leastMillis, mostMillis)));
    }
}
