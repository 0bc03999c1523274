package dev.cocomo.estimation.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.lessThan;

import dev.cocomo.estimation.EstimationTest;
import dev.cocomo.formats.json.Json;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A project at the limit of 7 MiB fails alone. */
@QuarkusTest
class SizeLimitTest extends EstimationTest {
    private static final int LIMIT = 7 << 20;
    private static final int LONGEST_NOTES = 20_000;

    private final String id = uniqueId("limit");

    @Inject
    Projects projects;

    /** Of 360 modules, which share the characters of notes between them. */
    private static Map<String, Object> project(String id, String model, int notes) {
        List<Map<String, Object>> modules = new ArrayList<>();
        for (int n = 0; n < 360; n++) {
            Map<String, Object> module = new HashMap<>(module("M" + n, 100));
            module.put("notes", "x".repeat(Math.max(1, Math.min(LONGEST_NOTES, notes - n * LONGEST_NOTES))));
            modules.add(module);
        }
        return Map.of("id", id, "name", "Wordy", "model", model, "modules", modules);
    }

    private static JsonPath importAll(Map<?, ?>... lines) {
        String file = Stream.of(lines).map(Json::text).collect(Collectors.joining("\n"));
        return api().contentType("application/x-ndjson")
                .body(file.getBytes(StandardCharsets.UTF_8))
                .post("/project-imports")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    @Test
    void anImportRefusesOnlyTheRowThatIsTooLarge() {
        JsonPath result = importAll(
                project(id + "-a", "default", 0),
                project(id, "default", 360 * LONGEST_NOTES),
                project(id + "-b", "default", 0));

        assertThat(result.getInt("created")).isEqualTo(2);
        assertThat(result.getList("refusals.row")).containsExactly(2);
        assertThat(result.getString("refusals[0].reason")).contains("7 MiB");
        Stream.of("-a", "-b").forEach(suffix -> api().delete("/projects/" + id + suffix));
    }

    @Test
    void aReestimationReportsTheProjectThatWouldOutgrowTheLimitAndFinishes() {
        String model = newModel(3);
        String other = newProject(model);
        importAll(project(id + "-a", model, 1_000_000));
        int room = LIMIT - Json.write(projects.get(id + "-a")).length;
        api().delete("/projects/" + id + "-a");
        assertThat(importAll(project(id + "-b", model, 1_000_000 + room - 8)).getInt("created"))
                .isEqualTo(1);

        // With so small a constant, every effort has more digits.
        api().body(Map.of("parameters", Map.of("a", 0.0012345)))
                .patch("/models/" + model)
                .then()
                .statusCode(200);

        eventually(() -> assertThat(read("/reestimation").getString("status")).isEqualTo("finished"));
        assertThat(read("/reestimation").getString("failures.find { it.project == '" + id + "-b' }.reason"))
                .contains("7 MiB");
        assertThat(effortOf(other)).isCloseTo(nominalEffort(0.0012345, 10), within(1e-9));
        api().delete("/projects/" + id + "-b").then().statusCode(lessThan(300));
    }
}
