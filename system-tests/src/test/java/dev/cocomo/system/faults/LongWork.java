package dev.cocomo.system.faults;

import static dev.cocomo.system.cluster.Service.CALIBRATION;
import static dev.cocomo.system.cluster.Service.ESTIMATION;
import static dev.cocomo.system.cluster.Service.PORTFOLIO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.system.cluster.Cluster;
import dev.cocomo.system.cluster.Replica;
import dev.cocomo.system.cluster.Service;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;

/**
 * Kills a service in the middle of a calibration, a change of model and a snapshot. Each counts only with evidence that
 * the work had begun and not ended, and is otherwise tried again.
 */
final class LongWork {
    /** Enough for each kind of work to last a moment. */
    private static final int PROJECTS = 3000;

    private static final int TRIES = 5;
    private static final double ARCHIVED_A = 4;
    private static final Percentage ROUNDING = withinPercentage(1e-6);

    private final String name;
    private final Cluster cluster;
    private final Client client;
    private final Counts counts;
    private int changesOfModel;

    /** Loads invented projects that follow the default model, and an archive of as many. */
    LongWork(String run, Cluster cluster, Client client, Counts counts) {
        this.name = "bulk-" + run;
        this.cluster = cluster;
        this.client = client;
        this.counts = counts;
        client.upload(ESTIMATION, "/project-imports", "application/x-ndjson", lines(this::project));
        client.upload(
                CALIBRATION,
                "/archives/" + name + "/imports",
                "text/csv",
                "Project,SLOC,Effort (person-months)\n" + lines(LongWork::finished));
    }

    private static String lines(IntFunction<String> line) {
        return IntStream.range(0, PROJECTS).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private String project(int n) {
        return """
                {"id": "%1$s-%2$s", "name": "Bulk", "tags": {"run": "%1$s"}, \
                "modules": [{"name": "Core", "size": {"newSloc": %3$s}}]}""".formatted(name, n, sloc(n));
    }

    /** Half took a quarter more and half a fifth less, which cancel out in the logarithms that A is fitted to. */
    private static String finished(int n) {
        return "P" + n + "," + sloc(n) + "," + effortPm(ARCHIVED_A, n) * (n % 2 == 0 ? 1.25 : 0.8);
    }

    private static int sloc(int n) {
        return 5_000 + 10 * n;
    }

    private static double effortPm(double a, int n) {
        return a * Save.scaled(sloc(n));
    }

    void cutOffEach(Killer killer, Snapshotter snapshotter) {
        untilHit("a calibration", () -> cutOffCalibration(killer));
        untilHit("a change of model", () -> cutOffChangeOfModel(killer));
        Replica portfolio = cluster.replicas(PORTFOLIO).get(0);
        untilHit(
                "a snapshot",
                () -> snapshotter.cutOff(portfolio, cluster.backing().mongodb(), killer));
    }

    private void untilHit(String work, BooleanSupplier attempt) {
        for (int tries = 1; !attempt.getAsBoolean(); tries++) {
            counts.add("tries that missed " + work, 1);
            assertThat(tries).as("tries to kill during %s", work).isLessThan(TRIES);
        }
        counts.add("kills shown to be during " + work, 1);
    }

    /** The evidence is that the job was started a second time. */
    private boolean cutOffCalibration(Killer killer) {
        String request = "{\"model\": \"cocomo-ii-2000\"}";
        String path = "/calibrations/"
                + client.require(CALIBRATION, "POST", "/archives/" + name + "/calibrations", request)
                        .get("id")
                        .asText();
        int attemptsBefore = watch(
                        CALIBRATION, path, job -> job.path("attempts").asInt() > 0)
                .get("attempts")
                .asInt();
        killer.killAndRestart(cluster.replicas(CALIBRATION));

        JsonNode job = watch(CALIBRATION, path, seen -> seen.hasNonNull("finishedAt"));
        assertThat(job.at("/result/projectCount").asInt())
                .as("the projects of %s", job)
                .isEqualTo(PROJECTS);
        assertThat(job.at("/result/parameters/a").asDouble()).isCloseTo(ARCHIVED_A, ROUNDING);
        return job.get("attempts").asInt() > attemptsBefore;
    }

    /** Both replicas die, since either may be at work. The evidence is a run that was part done then, and ended later. */
    private boolean cutOffChangeOfModel(Killer killer) {
        changesOfModel++;
        String model = name + "-" + changesOfModel;
        client.require(
                ESTIMATION,
                "POST",
                "/models",
                "{\"id\": \"%s\", \"parameters\": {\"a\": %s}}".formatted(model, latestA()));
        client.require(ESTIMATION, "PUT", "/default-model", "{\"model\": \"" + model + "\"}");
        JsonNode begun = watch(
                ESTIMATION, "/reestimation", run -> run.path("reestimated").asInt() > 0);
        List<Replica> both = cluster.replicas(ESTIMATION);
        Instant allDead = killer.killAndRestart(both);

        JsonNode ended = watch(ESTIMATION, "/reestimation", run -> run.hasNonNull("finishedAt"));
        assertThat(ended.get("failed").asInt()).as("failures in %s", ended).isZero();
        counts.keepLargest(
                "projects re-estimated before the kill, of " + PROJECTS,
                begun.get("reestimated").asInt());
        return begun.get("reestimated").asInt() < PROJECTS
                && Instant.parse(ended.get("finishedAt").asText()).isAfter(allDead);
    }

    private double latestA() {
        return 3 + changesOfModel;
    }

    private JsonNode watch(Service service, String path, Predicate<JsonNode> awaited) {
        return await(path)
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofMinutes(3))
                .until(() -> client.call(service, "GET", path, "").body(), awaited);
    }

    /** Checks that each change of model made one revision of each project, and that the portfolio has the last. */
    void audit() {
        assertThat(client.list(ESTIMATION, "/projects"))
                .filteredOn(summary -> summary.get("id").asText().startsWith(name))
                .hasSize(PROJECTS)
                .allSatisfy(summary -> {
                    int n = Integer.parseInt(summary.get("id").asText().substring(name.length() + 1));
                    assertThat(summary.get("revision").asInt()).isEqualTo(1 + changesOfModel);
                    assertThat(summary.at("/figures/effortPm").asDouble()).isCloseTo(effortPm(latestA(), n), ROUNDING);
                });
        double total = IntStream.range(0, PROJECTS)
                .mapToDouble(n -> effortPm(latestA(), n))
                .sum();
        for (Replica replica : cluster.replicas(PORTFOLIO)) {
            assertThat(client.call(replica, "GET", "/portfolio?tag=run:" + name, "")
                            .body()
                            .path("effortPm")
                            .asDouble())
                    .as("the effort of the re-estimated projects on %s", replica.name())
                    .isCloseTo(total, ROUNDING);
        }
    }
}
