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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        return of(Samples.inRepository("examples/minimal.json").toString(), flags);
    }

    private static Run of(String file, String... flags) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<String> args = new ArrayList<>(List.of("maintain", file));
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

    /** Development takes 2.94 x 10^1.0997 person-months, and the year 2.94 x (2 x 1.12)^1.0997. */
    @ParameterizedTest
    @CsvSource({"9000, 9000", "9k, 9000", "60/hour, 9120", "120k/year, 10000", "9.125, 9.125"})
    void aRatePricesTheWholeLifetime(String typed, double monthly) {
        Run run = maintain(
                "--labor-rate", typed, "--currency", "EUR", "--added-sloc", "2k", "--years", "1", "--format", "json");

        assertThat(run.at("/lifetime/cost"))
                .isCloseTo(monthly * 2.94 * (Math.pow(10, 1.0997) + Math.pow(2.24, 1.0997)), within(1e-6));
        assertThat(run.out()).contains("\"EUR\"").doesNotContain("no labour rate");
    }

    @Test
    void developmentKeepsTheRatesOfItsFile() {
        String billing = Samples.inRepository("examples/billing.yaml").toString();

        assertThat(of(billing, "--labor-rate", "5k", "--format", "json").at("/development/cost"))
                .isPositive()
                .isEqualTo(of(billing, "--format", "json").at("/development/cost"));
    }

    @Test
    void workWithoutARateIsNotShownAsFree() {
        assertThat(maintain().out()).containsPattern("Lifetime +66.0 +- +-").contains("There is no cost");
        assertThat(maintain("--plan", PLAN).err()).contains("Development with no labour rate is left out");
        assertThat(maintain("--labor-rate", "9k/week").err()).contains("--labor-rate", "is not one of hour");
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
