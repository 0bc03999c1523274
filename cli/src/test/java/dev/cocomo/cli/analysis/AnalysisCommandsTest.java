package dev.cocomo.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisCommandsTest {
    /** 20,000 Nominal lines, by the equations of COCOMO II.2000. */
    private static final double EFFORT_PM = 2.94 * Math.pow(20, 1.0997);

    private static final double MONTHS = 3.67 * Math.pow(EFFORT_PM, 0.28 + 0.2 * 0.1897);

    @ParameterizedTest
    @ValueSource(strings = {"estimate", "explain", "phases", "staffing", "simulate", "plan --people 4"})
    void withoutARateThereIsNoCostAndNoZero(String command) {
        for (String format : List.of("text", "markdown")) {
            assertThat(Run.of(command + " --sloc 20k --format " + format).out())
                    .contains("There is no cost")
                    .doesNotContain("USD");
            assertThat(Run.of(command + " --sloc 20k --labor-rate 9000 --format " + format)
                            .out())
                    .doesNotContain("no cost")
                    .contains("USD");
        }
        assertThat(Run.json(command + " --sloc 20k").get("hasCost").asBoolean(true))
                .isFalse();
    }

    @Test
    void theEstimateLeadsWithItsIntervalAndHasSubtotals(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("p.yaml"), """
                name: P
                modules:
                  - {name: A, subsystem: Core, size: {newSloc: 5000}}
                  - {name: B, subsystem: Core, size: {newSloc: 5000}}
                  - {name: C, size: {newSloc: 10000}}""");

        assertThat(Run.of("estimate", file).out())
                .containsSubsequence("80% interval: ", "Most likely: 79.3", "public archives")
                .containsPattern("Most likely +79.3 +12,049 +6.6 ")
                .containsPattern("Core +10,000 +39.6");
    }

    /** MBASE adds 6% for inception and 12% for transition. */
    @Test
    void phasesAndStaffingAddUpAlike() {
        assertThat(Run.json("phases --sloc 20k --lifecycle mbase")
                        .at("/total/effortPm")
                        .asDouble())
                .isCloseTo(1.18 * EFFORT_PM, within(1e-6));
        assertThat(Run.json("staffing --sloc 20k --lifecycle mbase")
                        .get("effortPm")
                        .asDouble())
                .isCloseTo(1.18 * EFFORT_PM, within(1e-6));
    }

    /** 14.7 months from the first of January end in the next year's March. */
    @Test
    void everyCommandNamesTheSameFinish() {
        String flags = " --sloc 20k --start 2027-01-01";
        String finish = Run.json("estimate" + flags).get("finishDate").asText();

        assertThat(finish).startsWith("2028-03-2");
        for (String command : List.of("estimate", "phases", "staffing", "simulate")) {
            assertThat(Run.of(command + flags).out()).contains(finish);
        }
    }

    @Test
    void drawsTheStaffAndTheCurves() {
        assertThat(Run.of("staffing --sloc 20k").out()).contains("\u2588".repeat(30), "100% |");
        assertThat(Run.of("simulate --sloc 20k").out()).containsSubsequence("S-curve", "100% |", "S-curve", "100% |");
    }

    /** With a log-normal error of 0.5, the 90th percentile is e^(1.2816 x 0.5) times the estimate. */
    @Test
    void simulatesAsTheFlagsSay() {
        JsonNode run = Run.json("simulate --sloc 20k --trials 40k --seed 7 --model-error 0,5 --effort " + EFFORT_PM);

        assertThat(run.get("trials").asInt()).isEqualTo(40_000);
        assertThat(run.at("/effortPm/p90").asDouble() / EFFORT_PM).isCloseTo(Math.exp(0.6408), within(0.03));
        assertThat(run.at("/chance/withinEffort").asDouble()).isCloseTo(0.5, within(0.01));
    }

    /** A risk of one in two that adds a fifth to the cost adds a tenth on average. */
    @Test
    void showsContingencyAndRisks(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("p.yaml"), """
                name: P
                risks: [{name: Late vendor, probability: 0.5, costFactor: 1.2}]
                modules: [{name: A, size: {newSloc: 20000}}]""");

        assertThat(Run.of("simulate --model-error 0 --confidence 80%", file).out())
                .containsPattern("At 80% confidence +95.1 ")
                .containsPattern("Contingency +15.9 ")
                .containsPattern("Late vendor +50 +7.9 ");
    }

    /** Three quarters of the nominal schedule is the least that the model allows. */
    @Test
    void plansAroundADeadlineAndABudget() {
        assertThat(Run.json("plan --sloc 20k --months " + 0.76 * MONTHS)
                        .get("possible")
                        .asBoolean())
                .isTrue();
        assertThat(Run.json("plan --sloc 20k --months " + 0.74 * MONTHS)
                        .get("possible")
                        .asBoolean(true))
                .isFalse();
        assertThat(Run.json("plan --sloc 20k --labor-rate 10k --budget 369868")
                        .get("affordableSloc")
                        .asDouble())
                .isCloseTo(10_000, within(2.0));
    }

    @Test
    void comparesTwoFilesByCause(@TempDir Path folder) throws IOException {
        Path before = Files.writeString(folder.resolve("a.csv"), "module,sloc,CPLX\nCore,20000,N\n");
        Path after = Files.writeString(folder.resolve("b.csv"), "module,sloc,CPLX,labor rate\nCore,20000,H,9000\n");

        JsonNode cause = Run.json("compare --labor-rate 9000", before, after).at("/causes/0");

        assertThat(cause.get("driver").asText()).isEqualTo("CPLX");
        assertThat(cause.get("cost").asDouble()).isCloseTo(0.17 * EFFORT_PM * 9000, within(1e-3));
        assertThat(Run.of("compare", before, after).out())
                .contains("+13.5", "only one side")
                .doesNotContain("USD");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plan|give one of --people",
                "plan --people 3 --months 9|give one of --people",
                "plan --budget 1M|--budget: there is no cost",
                "plan --finish 2028-01-01|give --start-date",
                "simulate --trials 2M|--trials: ",
                "simulate --trials 2.5|--trials: ",
                "phases --module Core|--module: the project has no module",
                "staffing --lifecycle agile|--lifecycle: "
            })
    void refusesWithTheFlagsName(String words, String error) {
        assertThat(Run.of(words + " --sloc 20k").refusal()).contains(error);
    }
}
