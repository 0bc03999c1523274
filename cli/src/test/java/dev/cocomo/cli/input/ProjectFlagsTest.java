package dev.cocomo.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures are worked from the equation and tables of COCOMO II.2000. */
class ProjectFlagsTest {
    private static final double NOMINAL_PM = 2.94 * Math.pow(20, 1.0997);

    @TempDir
    Path folder;

    private static double likely(String figure, String flags, Object... more) {
        return Run.json("estimate " + flags, more).get("mostLikely").get(figure).asDouble();
    }

    /** Two modules of 10,000 lines. */
    private Path project(String more) throws IOException {
        return Files.writeString(folder.resolve("p.yaml"), """
                name: P
                modules:
                  - {name: "A, first", laborRate: 1000, ratings: {CPLX: VH}, size: {newSloc: 10000}}
                  - {name: B, size: {newSloc: 10000}}
                """ + more);
    }

    @Test
    void needsNoFile() {
        JsonNode estimate = Run.json("estimate --sloc 20k --labor-rate 9000 --rating CPLX=H");

        double effortPm = NOMINAL_PM * 1.17;
        assertThat(estimate.at("/mostLikely/cost").asDouble()).isCloseTo(effortPm * 9000, within(1e-3));
        assertThat(estimate.get("effortHours").asDouble()).isCloseTo(effortPm * 152, within(1e-6));
        assertThat(estimate.get("effortPersonYears").asDouble()).isCloseTo(effortPm / 12, within(1e-6));
        assertThat(estimate.get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"60/hour,152,9120", "60/h,160,9600", "400/day,152,7600", "120k/year,160,10000", "9k/month,160,9000"})
    void aRateIsMadeMonthlyByTheProjectsHours(String rate, int hours, double monthly) throws IOException {
        assertThat(Run.json("estimate --labor-rate " + rate, project("hoursPerPersonMonth: " + hours))
                        .findValues("laborRate"))
                .extracting(JsonNode::asDouble)
                .containsExactly(monthly, monthly);
    }

    @Test
    void longerMonthsDoNotChangeWhatHourlyWorkCosts() {
        assertThat(likely("cost", "--sloc 20k --labor-rate 60/hour --hours-per-person-month 170"))
                .isCloseTo(NOMINAL_PM * 152 * 60, within(1e-3));
    }

    @Test
    void ratesScaleFactorsTheScheduleAndTheEarlierStage() {
        assertThat(likely("effortPm", "--sloc 20k --rating prec=XH,RELY=high --schedule L"))
                .isCloseTo(2.94 * Math.pow(20, 1.0997 - 0.0372) * 1.10 * 1.14, within(1e-6));
        assertThat(likely("effortPm", "--sloc 20k --stage early-design --rating PERS=H"))
                .isCloseTo(NOMINAL_PM * 0.83, within(1e-6));
    }

    @Test
    void aFlagWinsOverTheFileAndSaysSo() throws IOException {
        Path file = project("defaults: {laborRate: 2000, ratings: {CPLX: L}}");

        assertThat(likely("cost", "--rating CPLX=N --labor-rate 5000", file))
                .isCloseTo(NOMINAL_PM * 5000, within(1e-3));
        assertThat(Run.of("estimate --rating CPLX=N", file).err()).contains("file's CPLX for \"A, first\", \"B\"");
    }

    @Test
    void whatIsSaidOfOneModuleWinsInAnyOrder() throws IOException {
        assertThat(likely(
                        "cost",
                        "--labor-rate B=3000 --labor-rate 5000",
                        "--rating",
                        "A, first:CPLX=H,CPLX=N",
                        project("")))
                .isCloseTo(NOMINAL_PM / 2 * (1.17 * 5000 + 3000), within(1e-3));
    }

    @Test
    void aCurrencyConvertsNothing() throws IOException {
        assertThat(Run.of("estimate --currency eur", project("")).err()).contains("read as EUR, not USD");
        assertThat(Run.of("estimate --currency eur --labor-rate 8000", project(""))
                        .err())
                .doesNotContain("read as");
    }

    @Test
    void aRateThatDoesNotLookMonthlyIsQuestioned() {
        assertThat(Run.of("estimate --sloc 20k --labor-rate 60").err()).contains("Write 60/hour");
        assertThat(Run.of("estimate --sloc 20k --labor-rate 900k --currency JPY")
                        .err())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--labor-rate 9000|give either a file",
                "examples/minimal.json --sloc 5k|give either a file",
                "--sloc 1,5|write 1,5k",
                "--sloc 30k/20k/40k|--sloc: low, likely and high",
                "--sloc 5k --rating CPLX|--rating: \"CPLX\" needs two sides",
                "--sloc 5k --rating CPXL=H|did you mean CPLX",
                "--sloc 5k --rating TIME=L|--rating: TIME has no rating L",
                "--sloc 5k --rating PERS=H|--stage sets another",
                "--sloc 5k --rating Project:PMAT=H|for the whole project",
                "--sloc 5k --rating Core:CPLX=H|no module \"Core\"",
                "--sloc 5k --schedule 12|--schedule: \"12\" is not a rating",
                "--sloc 5k --labor-rate 5/fortnight|--labor-rate: \"fortnight\"",
                "--sloc 5k --currency euro|--currency: must be a three-letter code",
                "--sloc 5k --start 1/2/2027|--start-date: \"1/2/2027\" is not a date"
            })
    void refusesWithTheFlagsName(String flags, String error) {
        assertThat(Run.of("estimate " + flags).refusal()).contains(error);
    }
}
