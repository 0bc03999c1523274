package dev.cocomo.system.release;

import static dev.cocomo.system.harness.Product.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cocomo.system.harness.Command;
import dev.cocomo.system.harness.OneCalendar;
import dev.cocomo.system.harness.Product;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens what each release stored. The ids and figures here are those that releases/record put in. */
class ReleasedDataIT {
    @ParameterizedTest
    @MethodSource("dev.cocomo.fixtures.Releases#all")
    void itsDataFolderOpensWholeThoughItsMigrationIsKilled(Path release) throws IOException {
        try (Product server = Product.startAfter(data -> {
            unzip(release.resolve("data.zip"), data);
            BrokenMigration.lengthen(data);
        })) {
            BrokenMigration.killAndRestart(server);
            BrokenMigration.awaitTheEnd(server);
            Answers answers = Answers.of(release);
            assertHoldsEverything(server, answers);
            assertCarriesOn(server, answers);
            assertReadsItsFiles(server, answers);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.cocomo.fixtures.Releases#all")
    void itsBackupRestoresWhole(Path release) throws IOException {
        String backup = release.resolve("backup.gz").toString();
        try (Product server = Product.startAfter(data ->
                Command.run("restore", "--data", data.toString(), backup).result())) {
            Answers answers = Answers.of(release);
            assertThat(read(server, "/portfolio").path("projectCount").asInt())
                    .as("projects as soon as it is ready")
                    .isEqualTo(answers.at("/portfolio").required("projectCount").asInt());
            assertHoldsEverything(server, answers);
            assertCarriesOn(server, answers);
        }
    }

    /** Maintenance fills from events and forecasts are renewed, so an answer that falls short is asked for again. */
    private static void assertHoldsEverything(Product server, Answers answers) {
        List<String> unmatched = new ArrayList<>(answers.paths());
        assertThat(unmatched).contains("/projects/pay.v2", "/projects/warehouse-robotics");
        eventually(() -> {
            List<String> losses = new ArrayList<>();
            unmatched.removeIf(path -> !losses.addAll(answers.lostIn(path, read(server, path))));
            assertThat(losses).isEmpty();
        });
    }

    private static void assertCarriesOn(Product server, Answers answers) {
        OneCalendar.assertHolds(server, "warehouse-robotics");
        server.api()
                .get("/projects/carbon-reporting")
                .then()
                .body("estimate.interval.origin", equalTo("calibration"))
                .body("estimate.interval.scheduleOrigin", equalTo("public-archives"));
        assertTakesAWebhook(server);
        assertReplaysItsDeadLetter(server, answers);
        assertRestoresItsDeletedProject(server);

        server.api().post("/demo").then().body("loadedNow", equalTo(false));
        String calibration = answers.at("/archives/past.work/calibrations?limit=1000")
                .requiredAt("/items/0/id")
                .asText();
        server.api()
                .header("Idempotency-Key", "$first.try")
                .body("{\"method\": \"constant\"}")
                .post("/archives/past.work/calibrations")
                .then()
                .body("id", equalTo(calibration));
        succeed(server.api().body("{\"name\": \"New\", \"modules\": []}").put("/projects/new"))
                .then()
                .body("estimate.model.id", equalTo("own.model"));
    }

    private static void assertTakesAWebhook(Product server) {
        succeed(server.api()
                .auth()
                .preemptive()
                .basic("any", "an invented secret")
                .body("""
                {"webhookEvent": "jira:issue_updated", "issue": {"id": "2", "key": "PAY-2", "fields": {
                 "components": [{"name": "$api.v2"}], "customfield_1": 8, "status": {"name": "Open"},
                 "updated": "2026-03-02T09:30:00.000+0000"}}}""")
                .post("/webhooks/jira.old"));

        // The old item grows from 3 points to 8, which makes 16 of 100 lines each, beside 20,000 typed lines.
        awaitFigure(server, "/portfolio/projects/pay.v2", "/sloc", 21_600);
    }

    private static void assertReplaysItsDeadLetter(Product server, Answers answers) {
        String letter =
                answers.at("/dead-letters/estimation").requiredAt("/items/0/id").asText();
        succeed(server.api().body("""
                {"name": "Not yet", "modules": [{"name": "$core.api", "size": {"slocPerPoint": 50}}]}""").put("/projects/not.yet"));

        succeed(server.api().post("/dead-letters/estimation/" + letter + "/replay"));

        awaitFigure(server, "/projects/not.yet", "/estimate/sloc", 4 * 50);
        server.api().get("/dead-letters/estimation").then().body("items", empty());
    }

    private static void assertRestoresItsDeletedProject(Product server) {
        server.api().get("/projects/deleted.v1").then().statusCode(404);

        succeed(server.api().post("/projects/deleted.v1/revisions/1/restore"));

        awaitFigure(server, "/portfolio/projects/deleted.v1", "/sloc", 7000);
        awaitFigure(server, "/portfolio/projects/deleted.v1", "/maintenanceYears", 2);
    }

    /** The exports that a user may have kept. */
    private static void assertReadsItsFiles(Product server, Answers answers) {
        succeed(server.api()
                .body(answers.at("/projects/pay.v2/exports/project.json").toString())
                .post("/project-imports?id=copy"));
        succeed(server.api()
                .body(answers.at("/models/own.model/file").toString())
                .put("/models/copy/file"));
        succeed(server.api()
                .body(answers.at("/archives/past.work/file").toString())
                .post("/archives/copy/imports"));

        assertSamePart(server, "/projects/pay.v2", "/projects/copy", "project");
        assertSamePart(server, "/models/own.model/file", "/models/copy/file", "parameters");
        assertSamePart(server, "/archives/past.work/file", "/archives/copy/file", "projects");
    }

    private static void assertSamePart(Product server, String original, String copy, String part) {
        assertThat((Object) read(server, copy).required(part))
                .isEqualTo(read(server, original).required(part));
    }

    private static void awaitFigure(Product server, String path, String pointer, double expected) {
        eventually(() -> assertThat(read(server, path).at(pointer).asDouble())
                .as(path + " " + pointer)
                .isEqualTo(expected));
    }

    private static JsonNode read(Product server, String path) {
        try {
            return new ObjectMapper()
                    .readTree(server.api().urlEncodingEnabled(false).get(path).asByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Response succeed(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isBetween(200, 299);
        return response;
    }

    private static void unzip(Path zip, Path folder) {
        try (ZipInputStream entries = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                Path target = folder.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? target : target.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(entries, target);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
