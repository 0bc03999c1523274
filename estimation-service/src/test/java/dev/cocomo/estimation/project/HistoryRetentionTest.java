package dev.cocomo.estimation.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.estimation.EstimationTest;
import dev.cocomo.events.Change;
import dev.cocomo.model.tracking.Tracking;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryRetentionTest extends EstimationTest {
    private static final Instant MONDAY = Instant.parse("2027-01-04T09:00:00Z");

    @Inject
    Projects projects;

    @Test
    void onlyOldWorkItemRevisionsThatNothingNeedsAreDropped() {
        String id = uniqueId("busy");
        String path = "/projects/" + id;
        api().body("""
                {"name": "Busy", "modules": [{"name": "Core", "size": {"newSloc": 5000, "slocPerPoint": 10}}]}""").put(path).then().statusCode(201);

        for (int revision = 2; revision <= 100; revision++) {
            if (revision == 10) {
                api().body(Map.of("notes", "Agreed")).patch(path).then().statusCode(200);
            } else {
                changeItems(id, revision, revision <= 30 ? MONDAY : MONDAY.plus(Duration.ofDays(1)));
            }
            if (revision == 20) {
                api().body(Map.of("name", "Bid"))
                        .post(path + "/snapshots")
                        .then()
                        .statusCode(201);
            }
        }

        List<Integer> kept = read(path + "/revisions?limit=100").getList("items.revision");
        assertThat(kept.subList(0, 60))
                .isEqualTo(IntStream.range(0, 60).mapToObj(i -> 100 - i).toList());
        // Monday's last, the snapshot's, the person's with the one that undoes it, and the first.
        assertThat(kept.subList(60, kept.size())).containsExactly(30, 20, 10, 9, 1);
        api().get(path + "/revisions/19").then().statusCode(404);
    }

    private void changeItems(String id, double points, Instant at) {
        projects.edit(
                id,
                new Change("tracker", at, Change.Cause.TRACKER, "Work items changed"),
                draft -> draft.with(new Tracking(Map.of("Core", points), null)));
    }
}
