package dev.cocomo.calibration.finished;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.calibration.CalibrationServiceTest;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Tracking;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FinishedProjectsTest extends CalibrationServiceTest {

    private static final String PROJECTS = "/archives/finished-projects/projects/";

    @Test
    void aFinishedProjectArrivesOnceAndFollowsItsCorrections() {
        String id = uniqueId("billing");
        send(id, 1, Status.ACTIVE, 90);
        awaitAllSent(id);
        api().get(PROJECTS + id).then().statusCode(404);

        send(id, 2, Status.FINISHED, 100);
        send(id, 3, Status.FINISHED, 110);
        awaitAllSent(id);
        send(id, 2, Status.FINISHED, 100);
        awaitAllSent(id);
        assertThat(read(PROJECTS + id).getDouble("project.actuals.effortPm")).isEqualTo(110);
        assertThat(read(PROJECTS + id).getString("project.actuals.finishDate")).isEqualTo("2027-03-04");

        send(id, 4, Status.ACTIVE, 110);
        eventually(() ->
                assertThat(read(PROJECTS + id).getString("excludedBecause")).contains("no longer"));
        send(id, 5, Status.FINISHED, 110);
        eventually(() ->
                assertThat(read(PROJECTS + id).getString("excludedBecause")).isNull());

        api().delete(PROJECTS + id).then().statusCode(204);
        send(id, 6, Status.FINISHED, 110);
        awaitAllSent(id);
        api().get(PROJECTS + id).then().statusCode(404);
    }

    /** Sends another project under the same key, which is therefore handled after all that went before. */
    private static void awaitAllSent(String key) {
        String marker = uniqueId("marker");
        kafka().sendEvent("cocomo.projects", ProjectState.TYPE, key, state(marker, 1, Status.FINISHED, 50));
        eventually(() -> api().get(PROJECTS + marker).then().statusCode(200));
    }

    private static void send(String id, long revision, Status status, double effortPm) {
        kafka().sendEvent("cocomo.projects", ProjectState.TYPE, id, state(id, revision, status, effortPm));
    }

    private static String state(String id, long revision, Status status, double effortPm) {
        Project project = Project.of("Billing", ProjectModule.of("Ledger", 20_000)).toBuilder()
                .status(status)
                .actuals(new Actuals(effortPm, 12.0, null))
                .build();
        return Json.text(new ProjectState(
                id,
                revision,
                false,
                new Change("test", Instant.parse("2027-03-04T10:00:00Z"), Change.Cause.USER, "Saved"),
                project,
                Estimator.estimate(project, Models.cocomo2000()),
                Tracking.NONE,
                ProjectState.Recalibration.NONE));
    }
}
