package dev.cocomo.cli.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.cli.Cocomo;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The invented example has 20 finished and 20 open issues of 2 points, and a cancelled one. */
class ForecastCommandTest {
    private static final String EXAMPLE =
            Samples.inRepository("examples/backlog.csv").toString();

    private record Run(int exitCode, String out, String err) {
        JsonNode json() {
            return Json.tree(out.getBytes(UTF_8));
        }
    }

    private static Run forecast(String... flags) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<String> args = new ArrayList<>(List.of("forecast", EXAMPLE, "--as-of", "2026-03-05"));
        args.addAll(List.of(flags));
        int exitCode = Cocomo.run(out, err, args.toArray(String[]::new));
        return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void leadsWithTheDatesThatTheJsonHas() {
        JsonNode json = forecast("--format", "json").json();
        List<String> lines = forecast().out().lines().toList();

        assertThat(List.of("items", "itemsDone", "points", "pointsDone", "hoursSpent"))
                .map(field -> json.path(field).asDouble())
                .containsExactly(40.0, 20.0, 80.0, 40.0, 123.0);
        assertThat(lines.get(0))
                .startsWith("Forecast finish")
                .endsWith(json.at("/finish/p50").asText("absent"));
        assertThat(lines.get(1))
                .startsWith("85%")
                .endsWith(json.at("/finish/p85").asText("absent"));
        assertThat(lines.get(2)).startsWith("Optimistic").endsWith("if pace and scope stay as they are");
        assertThat(lines).anyMatch(line -> line.matches("Cancelled +1 +dropped"));
    }

    @Test
    void takesCorrections() {
        JsonNode json = forecast("--format", "json", "--state", "Cancelled=done", "--fix-version", "1.0")
                .json();

        assertThat(json.path("items").asInt()).isEqualTo(31);
        assertThat(json.path("itemsDone").asInt()).isEqualTo(21);
    }

    @Test
    void learnsFromFinishedProjects(@TempDir Path folder) throws IOException {
        LocalDate start = LocalDate.of(2024, 1, 1);
        Path history = Files.writeString(
                folder.resolve("history.csv"),
                IntStream.range(0, 90)
                        .mapToObj(i ->
                                "p" + i / 30 + "," + i % 30 + "," + start + "," + start.plusDays(3L * (i % 30)) + "\n")
                        .collect(Collectors.joining("", "project,id,created,resolved\n", "")));

        assertThat(forecast("--format", "json", "--history", history.toString())
                        .json()
                        .at("/basis/pooledProjects")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void refusesWithTheCause() {
        Run run = forecast("--column", "Size=points");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("no column 'Size'");
    }
}
