package dev.cocomo.calibration.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.calibration.CalibrationServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ArchiveApiTest extends CalibrationServiceTest {

    private static final String BILLING = """
            {"name": "Billing", "status": "finished", "actuals": {"effortPm": 120, "scheduleMonths": 14},
             "modules": [{"name": "Ledger", "size": {"newSloc": 20000}}, {"name": "Reports", "size": {"newSloc": 9000}}]}
            """;

    @Test
    void aPreviewSaysHowTheFileIsReadAndSavesNothing() {
        String archive = uniqueId("preview");

        upload(archive, "?preview=true", "name,loc,effort\nLedger,20,60\nBroken,x,5\n")
                .statusCode(200)
                .body("saved", equalTo(false))
                .body("addedCount", equalTo(1))
                .body("columns[1].unit", equalTo("ksloc"))
                .body("refused[0].row", equalTo(3));
        upload(archive, "?preview", table(0, 3, 4)).body("saved", equalTo(false));

        api().get("/archives/" + archive).then().statusCode(404);
    }

    @Test
    void aFileThatCannotBeReadChangesNothing() {
        String archive = uniqueId("bad");

        upload(archive, "", "name,ksloc,effort\nBroken,x,5\n").statusCode(400).body(containsString("row 2"));
        upload(archive, "?sizeUnits=sloc", table(0, 3, 4))
                .statusCode(400)
                .body(containsString("did you mean sizeUnit?"));

        api().get("/archives/" + archive).then().statusCode(404);
    }

    @Test
    void importingAgainAddsOnlyWhatIsNewAndKeepsRevisions() {
        String archive = archiveOf(table(0, 600, 4));
        String path = "/archives/" + archive + "/projects/"
                + read("/archives/" + archive + "/projects?after=300").getString("items[0].id");
        api().body("{\"effortPm\": 77}").put(path + "/actuals").then().statusCode(200);
        api().body("{\"reason\": \"Booked twice\"}")
                .put(path + "/exclusion")
                .then()
                .statusCode(200);

        upload(archive, "", table(0, 600, 4)).body("addedCount", equalTo(0)).body("revision", equalTo(3));
        upload(archive, "", table(0, 610, 4)).body("addedCount", equalTo(10)).body("unchangedCount", equalTo(600));

        assertThat(read(path).getString("project.name")).isEqualTo("P300");
        assertThat(read(path).getDouble("project.actuals.effortPm")).isEqualTo(77);
        assertThat(read("/archives/" + archive).getInt("excludedCount")).isEqualTo(1);
        JsonPath page = read("/archives/" + archive + "/projects?after=240&limit=365");
        assertThat(page.<String>getList("items.project.name"))
                .isEqualTo(IntStream.range(240, 605).mapToObj(i -> "P" + i).toList());
        assertThat(page.getString("next")).isEqualTo("605");
    }

    @Test
    void importsThatRunTogetherAllArrive() {
        String archive = uniqueId("busy");

        IntStream.range(0, 6)
                .parallel()
                .forEach(i -> upload(archive, "", table(10 * i, 10 * i + 10, 4)).statusCode(200));

        assertThat(read("/archives/" + archive).getInt("projectCount")).isEqualTo(60);
    }

    @Test
    void aWholeProjectIsAddedSavedLoadedOpenedAndDeleted() {
        String archive = uniqueId("own");
        String path = "/archives/" + archive + "/projects/billing";
        api().body("{\"name\": \"Our history\"}")
                .put("/archives/" + archive)
                .then()
                .statusCode(201);
        api().body(BILLING).put(path).then().statusCode(200);
        api().body("{\"reason\": \"A pilot\"}")
                .header("If-Match", "\"1\"")
                .put(path + "/exclusion")
                .then()
                .statusCode(412);
        api().body("{\"reason\": \"A pilot\"}")
                .header("If-Match", "\"2\"")
                .put(path + "/exclusion")
                .then()
                .statusCode(200);

        String copy = archiveOf(api().get("/archives/" + archive + "/file").asString());

        assertThat(read("/archives/" + copy).getString("name")).isEqualTo("Our history");
        assertThat(read("/archives/" + copy + "/projects/billing").getMap(""))
                .isEqualTo(read(path).getMap(""));
        JsonPath fresh = read(path + "/new-project");
        assertThat(fresh.<String>getList("modules.name")).containsExactly("Ledger", "Reports");
        assertThat(fresh.getMap("")).containsEntry("status", "planned").doesNotContainKey("actuals");

        api().delete(path).then().statusCode(204);
        api().get(path).then().statusCode(404);
        api().delete("/archives/" + copy).then().statusCode(204);
        upload(copy, "", table(0, 2, 4)).body("projectCount", equalTo(2));
    }
}
