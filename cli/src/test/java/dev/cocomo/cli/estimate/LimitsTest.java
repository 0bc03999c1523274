package dev.cocomo.cli.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 10,000 Nominal lines take 2.94 x 10^1.0997 = 36.987 person-months. */
class LimitsTest {
    @ParameterizedTest
    @CsvSource({
        "--max-effort 37,0",
        "--max-effort 36.98,3",
        "--max-effort 37 --limit-on high,3",
        "--labor-rate 10k --max-cost 370k,0",
        "--labor-rate 10k --max-cost 369k --max-effort 40,3",
        "--max-cost 1M,2"
    })
    void aLimitSetsTheExitCodeInEveryFormat(String flags, int exitCode) {
        for (String format : List.of("text", "json", "csv", "markdown")) {
            Run run = Run.of("estimate --sloc 10k --format " + format + " " + flags);

            assertThat(run.exitCode()).isEqualTo(exitCode);
            assertThat(run.out().isEmpty()).isEqualTo(exitCode == 2);
            assertThat(run.err().contains("over the limit")).isEqualTo(exitCode == 3);
        }
    }

    @Test
    void aNarrowMissShowsTheDigitsThatDiffer() {
        assertThat(Run.of("estimate --sloc 10k --max-effort 36.98").out())
                .contains("36.99 person-months, is over the limit of 36.98");
    }

    @Test
    void aCostThatLeavesAModuleOutCannotPass(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "module,sloc\nA,5000\nB,5000\n");

        assertThat(Run.of("estimate --labor-rate A=9000 --max-cost 1M", file).refusal())
                .contains("leaves out \"B\"");
        assertThat(Run.of("estimate --labor-rate A=9000 --labor-rate B=0 --max-cost 1M", file)
                        .exitCode())
                .isZero();
    }
}
