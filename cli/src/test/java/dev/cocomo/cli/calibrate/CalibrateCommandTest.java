package dev.cocomo.cli.calibrate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.cli.Cocomo;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {

    private static final Path HISTORY = Samples.inRepository("examples/history.csv");

    private record Run(int exitCode, String out, String err) {
        JsonNode json() {
            return Json.tree(out.getBytes(UTF_8));
        }
    }

    private static Run cocomo(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Cocomo.run(out, err, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void showsTheCurrentAndTheNewValuesSideBySide() {
        Run run = cocomo("calibrate", Samples.path("archives/nasa93-dem.arff"));

        assertThat(run.out())
                .containsPattern("A, effort constant +2.940 +4.406")
                .containsPattern("log error +0.579 +0.442");
        assertThat(run.err()).startsWith("assumed: ");
    }

    /** The best published median errors are 25.2% and 27.6%. docs/calibration.md says which of them is beaten. */
    @Test
    void analogyBeatsThePublishedErrorOnOneCocomo81SetAndMissesItOnTheOther() {
        assertThat(medianErrorByAnalogy("nasa93.arff")).isLessThan(0.252);
        assertThat(medianErrorByAnalogy("cocomo81.arff")).isBetween(0.276, 0.30);
    }

    private static double medianErrorByAnalogy(String file) {
        return cocomo("calibrate", Samples.path("archives/" + file), "--method", "analogy", "--format", "json")
                .json()
                .at("/validation/medianRelativeError")
                .asDouble();
    }

    @Test
    void itsModelFileEstimates(@TempDir Path folder) {
        Path model = folder.resolve("ours.json");
        Path project = Samples.inRepository("examples/minimal.json");
        double a = cocomo("calibrate", HISTORY, "--out", model, "--format", "json")
                .json()
                .at("/parameters/a")
                .asDouble();

        JsonNode before = cocomo("estimate", project, "--format", "json").json();
        JsonNode after = cocomo("estimate", project, "--model", model, "--format", "json")
                .json();

        assertThat(after.at("/mostLikely/effortPm").asDouble())
                .isCloseTo(before.at("/mostLikely/effortPm").asDouble() * a / 2.94, within(1e-9));
        assertThat(after.at("/interval/confidence").asDouble()).isEqualTo(0.8);

        cocomo("calibrate", HISTORY, "--method", "analogy", "--strata", "unit", "--out", model);
        assertThat(cocomo("estimate", project, "--model", model, "--format", "json")
                        .json()
                        .at("/analogy/similarProjects"))
                .hasSize(3);
        assertThat(cocomo("estimate", project, "--model", model).out()).contains("Most similar finished projects");
    }

    @Test
    void reportsTheHarderTestsAndTheRetunedRows() {
        assertThat(cocomo("calibrate", HISTORY, "--method", "drivers", "--group-by", "unit", "--chronological")
                        .out())
                .contains("Whole groups held out", "Forward in time", "CPLX, new");
    }

    @Test
    void badInputExitsWithTwoAndOverwritesNothing(@TempDir Path folder) throws IOException {
        Path copy = Files.copy(HISTORY, folder.resolve("history.csv"));

        assertThat(cocomo("calibrate", copy, "--out", copy).exitCode()).isEqualTo(2);
        assertThat(copy).hasSameBinaryContentAs(HISTORY);
        Run run = cocomo("calibrate", copy, "--effort-unit", "huors");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean hours?");
    }
}
