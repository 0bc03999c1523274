package dev.cocomo.cli.estimate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.cli.Cocomo;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.json.ModelFile;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateCommandTest {
    private record Run(int exitCode, String out, String err) {
        double effortPm() {
            return Json.tree(out.getBytes(UTF_8)).at("/mostLikely/effortPm").asDouble();
        }
    }

    private static Run estimate(Path file, String... flags) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.concat(Stream.of("estimate", file.toString()), Stream.of(flags))
                .toArray(String[]::new);
        return new Run(Cocomo.run(out, err, args), out.toString(UTF_8), err.toString(UTF_8));
    }

    /** 200 points at 50 lines are 10,000 lines, which take 2.94 x 10^1.0997 person-months. */
    @Test
    void readsATableAsItsFlagsSay(@TempDir Path own) throws IOException {
        Path file = Files.writeString(own.resolve("plan.csv"), "a,b,c\nPiece,Bulk\nQuay,200\nSpare,70\n");

        Run run = estimate(
                file,
                "--header-row=2",
                "--skip-rows=4",
                "--column=Bulk=size:function-points",
                "--sloc-per-function-point=50");

        assertThat(run.out()).contains("37.0 person-months");
    }

    @Test
    void printsWhatTheUscToolShowedForItsFile() {
        Run run = estimate(Samples.path("usc-est/ed-10k-notes-crlf.est"));

        assertThat(run.out())
                .contains("61.9 person-months of effort over 13.5 calendar months")
                .containsPattern("Optimistic +41.5 +[\\d,]+ +3.5 +11.9 +3.5\n")
                .containsPattern("Pessimistic +92.9 +[\\d,]+ +7.7 +15.3 +6.1\n")
                .doesNotContainPattern("(?<!person-|calendar )months");
    }

    @ParameterizedTest
    @ValueSource(strings = {"billing.yaml", "early-design.yaml", "minimal.json", "modules.csv"})
    void theExamplesWorkInEveryFormat(String example) {
        Path file = Samples.inRepository("examples/" + example);

        assertThat(estimate(file).out()).contains("Most likely");
        assertThat(estimate(file, "--format", "csv").out()).startsWith("Row,Name,Size (SLOC)");
        assertThat(estimate(file, "--format", "json").effortPm()).isPositive();
    }

    @Test
    void aModelFileOverridesTheProjectsModel(@TempDir Path folder) throws IOException {
        Model doubled = Model.of(
                "ours",
                "Ours",
                Models.cocomo2000().parameters().toBuilder().a(5.88).build());
        Path file = Files.write(folder.resolve("ours.json"), ModelFile.write(doubled));

        Run run =
                estimate(Samples.inRepository("examples/minimal.json"), "--model", file.toString(), "--format", "json");

        assertThat(run.effortPm()).isCloseTo(5.88 * Math.pow(10, 1.0997), within(1e-9));
    }

    @Test
    void readsTheCountCommandsReportAsItsFolder(@TempDir Path folder) throws IOException {
        Path sources = Files.createDirectory(folder.resolve("src"));
        Files.writeString(sources.resolve("a.py"), "a = 1; b = 2; c = 3\n");
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        Cocomo.run(report, System.err, "count", sources.toString(), "--format", "json");

        Run run = estimate(Files.write(folder.resolve("count.json"), report.toByteArray()));

        assertThat(run.out()).contains(", 3 SLOC, counted as logical lines");
    }

    @Test
    void warningsGoToStandardError() {
        Run run = estimate(Samples.inventedPath("counters/cloc.json"), "--languages", "Python");

        assertThat(run.out()).contains("1,300 SLOC", "3.9 person-months").doesNotContain("Left out");
        assertThat(run.err()).contains("warning: Left out, with their lines: Go (4,200)");
    }

    @Test
    void badInputExitsWithTwoAndPrintsNoResult(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "module;sloc\nA;1.234\n");

        assertThat(estimate(folder.resolve("absent")).err()).contains("no such file");
        assertThat(estimate(file)).satisfies(run -> {
            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("row 2, column sloc");
        });
        assertThat(estimate(file, "--decimal-mark", "comma").out()).contains("1,234 SLOC");
    }
}
