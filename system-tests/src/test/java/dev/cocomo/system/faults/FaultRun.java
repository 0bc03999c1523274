package dev.cocomo.system.faults;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.system.cluster.Cluster;
import dev.cocomo.system.cluster.Replica;
import dev.cocomo.system.cluster.Service;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;

/** Kills the processes of a cluster under load, then checks that nothing was lost, doubled or left behind. */
public final class FaultRun {
    /** Generous, because it only ends a failing run. */
    private static final Duration TO_SETTLE = Duration.ofMinutes(3);

    private static final long SEED = Long.getLong("cocomo.faults.seed", 1);

    /** In every id, so that a run ignores what others have left in the same broker and store. */
    private final String run = "run" + Long.toString(System.currentTimeMillis(), Character.MAX_RADIX);

    private final Counts counts = new Counts();
    private final Cluster cluster;
    private final Random seeds;
    private final Client client;
    private final List<Editor> editors;
    private final Editor duringOutages;
    private final Poison poison;
    private final Tracker tracker;
    private final Planner planner;
    private final Snapshotter snapshotter;

    private FaultRun(Cluster cluster, Duration hang) {
        this.cluster = cluster;
        seeds = new Random(SEED);
        client = new Client(cluster, counts, hang);
        editors = List.of(editor("a"), editor("b"));
        duringOutages = editor("outage");
        List<String> tracked = editors.stream()
                .flatMap(editor -> editor.createTracked().stream())
                .toList();
        poison = new Poison(run, cluster.backing().kafka(), client, counts, random());
        tracker = new Tracker(tracked, poison, client, counts, random());
        planner = new Planner(editors, tracked, client, counts, random());
        snapshotter = new Snapshotter(run, client, counts);
    }

    /** Calls may take 25 s, far above the services' own waits of 2 and 5 s. */
    public static void kills(Cluster cluster) {
        new FaultRun(cluster, Duration.ofSeconds(25)).run(FaultRun::killEach);
    }

    /** Also kills in the middle of long work, and freezes. A call to what is frozen waits for as long as that lasts. */
    public static void everyFault(Cluster cluster) {
        FaultRun faults = new FaultRun(cluster, Duration.ofSeconds(75));
        LongWork work = new LongWork(faults.run, cluster, faults.client, faults.counts);
        faults.run(killer -> {
            work.cutOffEach(killer, faults.snapshotter);
            killer.freezeEach();
            killEach(killer);
            eventually(work::audit);
        });
    }

    private static void killEach(Killer killer) {
        killer.kill(Integer.getInteger("cocomo.faults.kills", 1));
    }

    private void run(Consumer<Killer> faults) {
        try {
            underLoad(faults);
            audit();
        } finally {
            System.out.printf(
                    "Fault run with seed %d; broker and store %s%n%s",
                    SEED, cluster.backing().kind(), counts);
        }
        for (Replica replica : cluster.replicas()) {
            assertThat(replica.isServing()).as("%s still runs", replica.name()).isTrue();
            given().get(replica.url() + "/q/health").then().body("status", equalTo("UP"));
        }
    }

    private void underLoad(Consumer<Killer> faults) {
        Killer killer = new Killer(cluster, client, duringOutages, counts, random());
        long start = System.nanoTime();
        try (poison;
                Load load = new Load()) {
            editors.forEach(editor -> load.add(editor, Duration.ofMillis(200)));
            load.add(tracker, Duration.ofMillis(300));
            load.add(planner, Duration.ofMillis(500));
            load.add(poison, Duration.ofSeconds(2));
            load.add(snapshotter, Duration.ofSeconds(4));
            faults.accept(killer);
        }
        counts.add(
                "seconds under load",
                Duration.ofNanos(System.nanoTime() - start).toSeconds());
    }

    private void audit() {
        eventually(() ->
                assertThat(tracker.flush()).as("the last events are taken").isTrue());
        eventually(tracker::audit);
        Map<String, Save> projects = new HashMap<>();
        Stream.concat(editors.stream(), Stream.of(duringOutages)).forEach(editor -> projects.putAll(editor.audit()));
        projects.replaceAll((id, save) -> save.withPoints(tracker.points(id)));
        snapshotter.audit();

        Recomputation recomputation = new Recomputation(run, client, projects);
        eventually(() -> {
            recomputation.auditEstimates();
            recomputation.auditArchive();
            poison.audit();
            List<JsonNode> projections = planner.audit(projects);
            cluster.replicas(Service.PORTFOLIO).forEach(replica -> recomputation.auditPortfolio(replica, projections));
            counts.keepLargest("recomputed maintenance plans", projections.size());
        });
        counts.add("recomputed projects", projects.size());
        counts.add(
                "recomputed archive entries",
                projects.values().stream().filter(Save::finished).count());

        assertThat(client.wrongAnswers()).as("answers that no outage excuses").isEmpty();
        assertThat(List.of(
                        "recomputed maintenance plans",
                        "recomputed archive entries",
                        "portfolio snapshots acknowledged",
                        "poison records acknowledged"))
                .allMatch(name -> counts.get(name) > 0, "the run had some");
    }

    private Editor editor(String name) {
        return new Editor(run, name, client, counts, random());
    }

    private Random random() {
        return new Random(seeds.nextLong());
    }

    static void eventually(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollInterval(Duration.ofSeconds(1))
                .atMost(TO_SETTLE)
                .untilAsserted(assertion);
    }
}
