package dev.cocomo.standalone.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Project;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Calibration knows a project or a model again by a stored digest of its JSON, so a new field must be left out when unused. */
class ReleasedDigestsTest {
    @ParameterizedTest
    @MethodSource("dev.cocomo.fixtures.Releases#all")
    void itsProjectsAndModelsAreWrittenAsItWroteThem(Path release) throws IOException {
        assertWrittenAsBefore(bodies(release, "projects"), "project", Project.class);
        assertWrittenAsBefore(bodies(release, "models"), "model", Model.class);
    }

    private static void assertWrittenAsBefore(List<String> bodies, String field, Class<?> type) {
        assertThat(bodies)
                .filteredOn(body -> tree(body).has(field))
                .isNotEmpty()
                .allSatisfy(body -> assertThat(body)
                        .contains(Json.text(Json.readStored(tree(body).get(field), type))));
    }

    private static List<String> bodies(Path release, String collection) throws IOException {
        try (InputStream lines = new GZIPInputStream(Files.newInputStream(release.resolve("backup.gz")))) {
            return new String(lines.readAllBytes(), UTF_8)
                    .lines()
                    .map(ReleasedDigestsTest::tree)
                    .filter(line -> line.path("service").asText().equals("estimation")
                            && line.path("collection").asText().equals(collection))
                    .map(line -> line.path("body").asText())
                    .toList();
        }
    }

    private static JsonNode tree(String json) {
        return Json.tree(json.getBytes(UTF_8));
    }
}
