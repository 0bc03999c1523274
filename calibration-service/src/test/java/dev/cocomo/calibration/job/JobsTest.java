package dev.cocomo.calibration.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.calibration.CalibrationServiceTest;
import dev.cocomo.calibration.archive.Archives;
import dev.cocomo.calibration.archive.Shelf;
import dev.cocomo.formats.json.ModelFile;
import dev.cocomo.kit.Lease;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JobsTest extends CalibrationServiceTest {

    private static final String SLOW = "{\"method\": \"analogy\", \"strata\": [\"unit\"], \"groupBy\": \"unit\"}";

    @Inject
    Jobs jobs;

    @Inject
    Shelf shelf;

    @Inject
    Archives archives;

    @Inject
    ChunkSweeper sweeper;

    @Test
    void calibratesAndPagesThroughEveryProjectThatItUsed() {
        String id = start(archiveOf(table(0, 1200, 4)), "{}");

        JsonPath job = awaitStatus(id, "succeeded");

        assertThat(job.getDouble("result.parameters.a")).isCloseTo(4, within(1e-9));
        assertThat(job.getDouble("result.currentParameters.a")).isEqualTo(2.94);
        assertThat(job.getString("baseModel.id")).isEqualTo("cocomo-ii-2000");
        assertThat(job.getList("result.residuals")).hasSize(1000);
        assertThat(read("/calibrations/" + id + "/residuals?after=990&limit=500")
                        .<String>getList("items.name"))
                .hasSize(210)
                .startsWith("P990")
                .endsWith("P1199");
        assertThat(ModelFile.read(api().get("/calibrations/" + id + "/model").asByteArray())
                        .interval()
                        .highFactor())
                .isCloseTo(1.1, within(0.001));
    }

    @Test
    void aKeyMakesRetriesSafe() {
        String archive = archiveOf(table(0, 6, 4));
        String path = "/archives/" + archive + "/calibrations";

        Set<String> locations = IntStream.range(0, 6)
                .parallel()
                .mapToObj(i -> api().header("Idempotency-Key", "k")
                        .body("{}")
                        .post(path)
                        .then()
                        .statusCode(202)
                        .extract()
                        .header("Location"))
                .collect(Collectors.toSet());

        assertThat(locations).hasSize(1);
        assertThat(read(path).getList("items")).hasSize(1);
        api().header("Idempotency-Key", "k")
                .body("{\"method\": \"drivers\"}")
                .post(path)
                .then()
                .statusCode(409);
    }

    @Test
    void refusesOrFailsWithTheCause() {
        String archive = archiveOf(table(0, 6, 4));

        api().body("{\"method\": \"analogue\"}")
                .post("/archives/" + archive + "/calibrations")
                .then()
                .statusCode(400)
                .body(containsString("did you mean analogy?"));
        api().body("{}").post("/archives/nowhere/calibrations").then().statusCode(404);
        api().body("{}")
                .post("/archives/" + archiveOf(table(0, 1, 4)) + "/calibrations")
                .then()
                .statusCode(409);
        String id = start(archive, "{\"groupBy\": \"uint\"}");
        assertThat(awaitStatus(id, "failed").getString("error")).contains("did you mean unit?");
        api().body("{}").post("/calibrations/" + id + "/accept").then().statusCode(409);
    }

    @Test
    void aRunningJobShowsProgressAndCanBeCancelled() {
        String slow = start(archiveOf(table(0, 1000, 4)), SLOW);
        String next = start(archiveOf(table(0, 6, 4)), "{}");
        eventually(() ->
                assertThat(read("/calibrations/" + slow).getDouble("progress")).isPositive());

        api().post("/calibrations/" + slow + "/cancel").then().statusCode(200).body("status", equalTo("cancelled"));

        awaitStatus(next, "succeeded");
        assertThat(read("/calibrations/" + slow).getMap(""))
                .containsEntry("status", "cancelled")
                .doesNotContainKey("result");
        api().post("/calibrations/" + next + "/cancel").then().statusCode(409);
    }

    @Test
    void aJobWhoseReplicaDiedIsResumedOnTheProjectsItWasGiven() {
        String blocker = start(archiveOf(table(0, 1000, 4)), SLOW);
        awaitStatus(blocker, "running");
        String archive = archiveOf(table(0, 6, 4));
        String id = start(archive, "{}");
        Instant now = Instant.now();

        // Of several other replicas, one gets the job. It then falls silent.
        assertThat(IntStream.range(0, 6)
                        .parallel()
                        .filter(i -> jobs.claim(id, new Lease(Duration.ofHours(1), Clock.systemUTC()))
                                .isPresent())
                        .count())
                .isEqualTo(1);
        upload(archive, "", table(6, 20, 9)).statusCode(200);
        api().post("/calibrations/" + blocker + "/cancel").then().statusCode(200);
        awaitStatus(start(archive, "{}"), "succeeded");
        assertThat(read("/calibrations/" + id).getString("status")).isEqualTo("running");
        jobs.change(id, job -> job.renewed(0.5, now.minusSeconds(1)));

        JsonPath job = awaitStatus(id, "succeeded");
        assertThat(job.getInt("attempts")).isEqualTo(2);
        assertThat(job.getDouble("result.parameters.a")).isCloseTo(4, within(1e-9));
    }

    @Test
    void sweepingKeepsWhatArchivesAndJobsName() {
        String archive = archiveOf(table(0, 4, 4));
        String used = start(archive, "{}");
        upload(archive, "", table(4, 5, 4));
        String superseded = archives.get(archive).chunks().get(0).key();
        upload(archive, "", table(5, 6, 4));

        sweeper.sweep();
        assertThat(shelf.keys()).contains(superseded);
        sweeper.sweep();

        assertThat(shelf.keys()).doesNotContain(superseded);
        assertThat(read("/archives/" + archive + "/projects").getList("items")).hasSize(6);
        assertThat(read("/calibrations/" + used + "/archive").getList("projects"))
                .hasSize(4);
    }
}
