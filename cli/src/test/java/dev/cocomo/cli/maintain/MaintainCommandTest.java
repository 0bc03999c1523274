package dev.cocomo.cli.maintain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.cli.Cocomo;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.json.Json;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MaintainCommandTest {
    private static final String PLAN =
            Samples.inRepository("examples/maintenance-plan.json").toString();

    private record Run(int exitCode, String out, String err) {
        double at(String pointer) {
            return Json.tree(out.getBytes(StandardCharsets.UTF_8)).at(pointer).asDouble();
        }
    }

    /** On a Nominal project of 10,000 lines. */
    private static Run maintain(String... flags) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<String> args = new ArrayList<>(List.of(
                "maintain", Samples.inRepository("examples/minimal.json").toString()));
        args.addAll(List.of(flags));
        int exitCode = Cocomo.run(out, err, args.toArray(String[]::new));
        return new Run(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    @Test
    void printsThePublishedExample() {
        Run run = maintain("--years", "1", "--added", "20", "--modified", "20", "--delivered-sloc", "9999999");

        assertThat(run.out()).containsPattern("Annual change traffic +40.0%").containsPattern("Maintenance +30,454.9");
    }

    @Test
    void flagsOverrideAPlanFile() {
        Run run = maintain("--plan", PLAN, "--added-sloc", "1000", "--rating", "aexp=L,PMAT=XH", "--format", "json");
        double effortPm = 2.94 * Math.pow(2 * 1.12, 1.0997 - 0.0468) * 1.10;

        assertThat(run.at("/years/0/cost")).isCloseTo(8000 * effortPm, within(1e-6));
        assertThat(maintain("--plan", PLAN, "--format", "csv").out().lines()).hasSize(11);
    }

    @Test
    void aClocComparisonSuppliesTheLines() {
        String report = Samples.path("counters/cloc-2.11.diff.json").toString();
        Run run = maintain("--diff", report, "--diff-months", "6", "--format", "json");

        assertThat(run.at("/years/0/addedSloc")).isEqualTo(2 * 71);
        assertThat(run.err()).contains("physical lines", "XML");
    }

    @Test
    void anInventedComparisonOfHalfAYearIsDoubled() {
        String report = Samples.inventedPath("counters/cloc-diff.json").toString();
        Run run = maintain("--diff", report, "--diff-months", "6", "--format", "json");

        assertThat(run.at("/years/0/addedSloc")).isEqualTo(2 * 340);
        assertThat(run.at("/years/0/modifiedSloc")).isEqualTo(2 * 120);
    }

    @Test
    void saysWhatItAssumesAndWhatIsWrong() {
        assertThat(maintain("--years", "3").err()).contains("placeholders");
        Run refused = maintain("--years", "31", "--su", "99");

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("years", "su");
        assertThat(refused.out()).isEmpty();
    }
}
