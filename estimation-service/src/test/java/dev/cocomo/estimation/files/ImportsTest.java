package dev.cocomo.estimation.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.startsWith;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.table.TableReader;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ImportsTest extends ServiceTest {
    private final String id = uniqueId("imported");

    private static ValidatableResponse post(String path, String type, byte[] file) {
        return api().contentType(type).body(file).post(path).then();
    }

    private static ValidatableResponse upload(String path, byte[] file) {
        return post(path, "application/octet-stream", file);
    }

    private String line(int number, double sloc) {
        return "{\"id\": \"%s-%d\", \"name\": \"é\", \"modules\": [{\"name\": \"M\", \"size\": {\"newSloc\": %s}}]}\r\n"
                .formatted(id, number, sloc);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void takesTheGoodLinesAndGivesAReasonForEachOther(String encoding) {
        byte[] file = (line(1, 1000) + "\n" + line(2, -5) + "{oops\n" + line(1, 7)
                        + line(3, 2000).strip())
                .getBytes(Charset.forName(encoding));

        post("/project-imports", "application/x-ndjson", file)
                .statusCode(200)
                .body("created", equalTo(2))
                .body("refusals.row", contains(3, 4, 5))
                .body("refusals[0].reason", containsString("modules[0].size.newSloc"))
                .body("refusals[2].reason", containsString("already used in row 1"));
        upload("/project-imports", file).body("unchanged", equalTo(2));
        api().get("/projects/" + id + "-3").then().body("project.name", equalTo("é"));
    }

    @Test
    void storesNothingOfAnImportThatIsOverTheLimit() {
        byte[] file = (line(1, 1000) + "{}\n".repeat(100_000)).getBytes(UTF_8);

        post("/project-imports", "application/x-ndjson", file).statusCode(413);

        api().get("/projects/" + id + "-1").then().statusCode(404);
    }

    @Test
    void pinsAnEstFileToItsOwnParameters() {
        byte[] file = new String(Samples.invented("usc-est/ferry.est"), UTF_8)
                .replace("2.94 0.91", "5.88 0.91")
                .getBytes(UTF_8);

        upload("/file-estimates", file).body("estimate.mostLikely.effortPm", closeTo(2 * 79.62, 0.01));
        upload("/project-imports?id=" + id, file).body("created", equalTo(1));
        upload("/project-imports?id=" + id, file).body("unchanged", equalTo(1));

        api().get("/projects/" + id)
                .then()
                .body("project.model", startsWith("est-"))
                .body("estimate.mostLikely.effortPm", closeTo(2 * 79.62, 0.01));
    }

    @Test
    void anIdMadeFromANameNeverReplacesAnotherProject() {
        String table = "Project;Module;KSLOC\n" + id + " One;A;1,5\n" + id + " Two;A;2\n";

        upload("/project-imports", table.getBytes(UTF_8)).body("ids", contains(id + "-one", id + "-two"));

        upload("/project-imports", table.replace("1,5", "9,5").getBytes(UTF_8))
                .body("unchanged", equalTo(1))
                .body("refusals[0].reason", containsString("already a project"));
        api().get("/projects/" + id + "-one").then().body("estimate.sloc", closeTo(1500, 0));
    }

    @Test
    void readsATableAsToldAndAddsItsModulesOnce() {
        byte[] more = "Piece,Bulk,Fee,PMAT\nCranes,6,50,L\n".getBytes(StandardCharsets.UTF_8);
        String adding = "/project-imports?mode=add-modules&columns=Bulk=size:ksloc&columns=Fee=rate:per-hour&id=" + id;

        upload(adding, more).body("refusals[0].reason", containsString("no project"));
        upload("/project-imports?id=" + id, "Module,SLOC\nQuay,4000\n".getBytes(StandardCharsets.UTF_8))
                .body("created", equalTo(1));
        upload(adding, more)
                .body("updated", equalTo(1))
                .body("notes", hasItem(containsString("keeps its own scale factors")));
        upload(adding, more).body("unchanged", equalTo(1));
        upload(adding.replace("ksloc", "sloc"), more)
                .body("refusals[0].reason", containsString("another module named"));

        api().get("/projects/" + id)
                .then()
                .body("estimate.sloc", closeTo(10_000, 0))
                .body("estimate.modules[1].laborRate", closeTo(50 * 152, 0));
    }

    @Test
    void aCodeCountChangesOnlyTheLines() throws IOException {
        upload("/project-imports?id=" + id, Files.readAllBytes(Samples.inRepository("examples/modules.csv")))
                .statusCode(200);
        byte[] report = Samples.invented("counters/cloc.json");

        post("/projects/" + id + "/code-counts", "application/json", report).statusCode(400);
        post("/projects/" + id + "/code-counts?module=Stock&languages=Python", "application/json", report)
                .statusCode(200)
                .body("notes", hasItem(containsString("Go (4,200)")));

        api().get("/projects/" + id)
                .then()
                .body("estimate.modules[0].sloc", closeTo(1300 * 1.1, 1e-9))
                .body("project.lineKind", equalTo("physical"))
                .body("project.modules[0].ratings.RELY", equalTo("H"));
    }

    @Test
    void everyExportDownloadsAndTheProjectImportsUnchanged() throws IOException {
        upload("/project-imports?id=" + id, Files.readAllBytes(Samples.inRepository("examples/billing.yaml")))
                .statusCode(200);
        String exports = "/projects/" + id + "/exports/";

        upload("/project-imports?id=" + id, api().get(exports + "project.json").asByteArray())
                .body("unchanged", equalTo(1));
        api().get(exports + "report.txt").then().body(containsString("calendar months"));
        api().get(exports + "Phases.csv?revision=1")
                .then()
                .header("Content-Disposition", containsString(id + "-Phases.csv"));
        for (String file : List.of("Main.csv", "estimate.xlsx")) {
            assertThat(TableReader.read(api().get(exports + file).asByteArray(), TableOptions.DETECT)
                            .rows())
                    .hasSize(8);
            upload("/file-estimates", api().get(exports + file).asByteArray())
                    .statusCode(400)
                    .body("detail", containsString("project.json"));
        }
        api().get(exports + "other").then().statusCode(404);
    }

    @Test
    void defaultsFollowAddedModulesAndATableThatReplacesThemSaysSo() {
        String file =
                "{\"name\": \"P\", \"defaults\": {\"laborRate\": 700}, \"modules\": [{\"name\": \"New\", \"size\": {}}]}";
        api().body(Map.of("name", "Stored", "defaults", Map.of("laborRate", 9000)))
                .put("/projects/" + id);

        upload("/project-imports?mode=add-modules&id=" + id, file.getBytes(UTF_8))
                .body("updated", equalTo(1));
        api().get("/projects/" + id).then().body("estimate.modules[0].laborRate", equalTo(700.0));
        upload("/project-imports?id=" + id, "Module,SLOC\nCore,5000".getBytes(UTF_8))
                .body("notes", hasItem(containsString("drops those of " + id)));
    }
}
