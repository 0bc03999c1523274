package dev.cocomo.system.faults;

import static dev.cocomo.system.cluster.Service.ESTIMATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cocomo.system.cluster.Cluster;
import dev.cocomo.system.cluster.Node;
import dev.cocomo.system.cluster.Replica;
import dev.cocomo.system.cluster.Servers;
import dev.cocomo.system.cluster.Service;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Kills or freezes processes, and brings them back as a supervisor would. It does nothing else to help them recover. */
final class Killer {
    /** Longer than every lease, session and election, so that what wakes up has lost whatever it held. */
    private static final Duration FROST = Duration.ofSeconds(15);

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

    /** Kills every service and every leader in turn, and goes on doing so until there have been this many kills. */
    void kill(int times) {
        roundsThatKillEach().forEach(Runnable::run);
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
                () -> round(cluster.backing().brokers(), this::checkBrokerOutage, List.of(writer)),
                () -> round(cluster.backing().stores(), this::checkStoreOutage, others.subList(0, 1)),
                () -> round(Servers.NONE, () -> {}, others.subList(1, 3)),
                () -> round(Servers.NONE, () -> {}, others.subList(3, 5))));
        Collections.shuffle(rounds, random);
        return rounds;
    }

    /** Leaders die one at a time, and the replicas with the last of them. */
    private void round(Servers servers, Runnable duringOutage, List<Replica> replicas) {
        pause(1_000, 4_000);
        List<Node> dead = new ArrayList<>();
        for (String role : servers.roles()) {
            restart(dead);
            dead.clear();
            servers.awaitWhole();
            Node leader = servers.holderOf(role);
            kill(leader);
            dead.add(leader);
            if (servers.failOver()) {
                counts.add("kills of the " + role, 1);
                checkFailover(servers, role, leader, "killed");
            } else {
                duringOutage.run();
            }
        }
        for (Replica replica : replicas) {
            pause(0, 500);
            kill(replica);
            dead.add(replica);
        }
        restart(dead);
        servers.awaitWhole();
    }

    /** Returns when the last of them had died. */
    Instant killAndRestart(List<? extends Node> nodes) {
        nodes.forEach(this::kill);
        Instant allDead = Instant.now();
        restart(nodes);
        return allDead;
    }

    private static void restart(List<? extends Node> dead) {
        dead.forEach(Node::start);
        dead.forEach(Node::awaitReady);
    }

    /** Freezes a replica of every service at once, and then each leader that another server can stand in for. */
    void freezeEach() {
        List<Replica> replicas = Stream.of(Service.values())
                .map(service -> cluster.replicas(service).get(0))
                .toList();
        whileFrozen(replicas, this::checkWrites);
        for (Servers servers :
                List.of(cluster.backing().brokers(), cluster.backing().stores())) {
            for (String role : servers.failOver() ? servers.roles() : List.<String>of()) {
                Node leader = servers.holderOf(role);
                whileFrozen(List.of(leader), () -> checkFailover(servers, role, leader, "frozen"));
                servers.awaitWhole();
            }
        }
    }

    private void whileFrozen(List<? extends Node> nodes, Runnable check) {
        pause(1_000, 4_000);
        Instant thaw = Instant.now().plus(FROST);
        nodes.forEach(node -> node.freeze(true));
        try {
            check.run();
            await().atMost(FROST.multipliedBy(2)).until(() -> Instant.now().isAfter(thaw));
        } finally {
            nodes.forEach(node -> node.freeze(false));
        }
        counts.add("freezes", nodes.size());
    }

    /** The leader stays away until another has its role and writes are taken again. */
    private void checkFailover(Servers servers, String role, Node leader, String fate) {
        long start = System.nanoTime();
        FaultRun.eventually(
                () -> assertThat(servers.holderOf(role)).as("the %s", role).isNotSameAs(leader));
        checkWrites();
        counts.keepLargest(
                "seconds until writes went on without the " + fate + " " + role,
                Duration.ofNanos(System.nanoTime() - start).toSeconds());
    }

    /** A save needs the store, an event the broker, and the portfolio's count the whole way between. */
    private void checkWrites() {
        FaultRun.eventually(
                () -> assertThat(editor.create()).as("a project is saved").isTrue());
        FaultRun.eventually(
                () -> assertThat(ping()).as("the answer to an event").isEqualTo(202));
        FaultRun.eventually(editor::checkThatThePortfolioHasTheLatest);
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
        assertThat(ping()).as("the answer to an event while the broker is down").isEqualTo(503);
    }

    private int ping() {
        String ping = """
                {"specversion": "1.0", "id": "1", "source": "/faults", "type": "ping", "subject": "no-such-project"}""";
        return client.call(ESTIMATION, "POST", "/events", ping).status();
    }

    private void checkStoreOutage() {
        // Each waits for the store before it answers, so all are asked at once.
        Map<String, CompletableFuture<Client.Answer>> answers = new LinkedHashMap<>();
        for (Replica replica : cluster.replicas()) {
            String path = "/dead-letters/" + replica.service().label();
            answers.put(replica.name(), Load.inThread(() -> client.call(replica, "GET", path, "")));
        }
        answers.forEach((name, answer) -> assertThat(answer.join().status())
                .as("the answer of %s while the store is down", name)
                .isEqualTo(503));
    }

    private void pause(int leastMillis, int mostMillis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(leastMillis, mostMillis)));
    }
}
