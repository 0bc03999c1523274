package dev.cocomo.cli.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.cli.Cocomo;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.forecast.Backtest;
import dev.cocomo.model.forecast.Constants;
import dev.cocomo.model.forecast.Score;
import dev.cocomo.model.forecast.Score.Contender;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestCommandTest {
    private static String run(int exitCode, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(Cocomo.run(out, out, args)).as(out::toString).isEqualTo(exitCode);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static Score score(Backtest backtest, Contender method) {
        return backtest.methods().stream()
                .filter(score -> score.method() == method)
                .findFirst()
                .orElseThrow();
    }

    /** The count of checkpoints and the score of 13.87 come from a separate implementation. */
    @Test
    void theShippedConstantsAreThoseOfThePublicBacklogsAndHoldOnOtherSources() {
        String file = Samples.path("backlogs/items.csv").toString();

        Backtest backtest = Json.readStored(run(0, "backtest", "--refit", "--format", "json", file), Backtest.class);

        assertThat(backtest.checkpoints()).isEqualTo(774);
        assertThat(score(backtest, Contender.ELAPSED_OVER_SHARE).score()).isCloseTo(13.87, within(0.005));
        assertThat(score(backtest, Contender.FORECAST).coveragePercent()).isBetween(75.0, 85.0);
        assertThat(score(backtest, Contender.REFITTED_TO_OTHER_SOURCES).score()).isLessThan(5.6);
        assertThat(backtest.constants())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 0.01, Double.class)
                .isEqualTo(Constants.SHIPPED);
    }

    /** At one item a day, nine tenths are done on day 36, and a fifth by the checkpoints on days 10, 14, 20 and 28. */
    @Test
    void replaysFinishedProjectsAndSaysHowManyAreLeftOut(@TempDir Path folder) throws IOException {
        LocalDate start = LocalDate.of(2024, 1, 1);
        StringBuilder table = new StringBuilder("project,id,created,resolved\n");
        for (int n = 1; n <= 40; n++) {
            table.append("over,%d,%s,%s\n".formatted(n, start, start.plusDays(n)));
            table.append("open,%d,%s,%s\n".formatted(n, start, n > 20 ? "" : start.plusDays(n)));
        }
        String file = Files.writeString(folder.resolve("history.csv"), table).toString();

        assertThat(run(0, "backtest", file))
                .contains("Projects replayed: 1. Checkpoints: 4.", "Throughput Monte Carlo", "1 of the 2 projects");
        assertThat(run(2, "backtest", "--refit", file)).contains("needs 30 finished projects");
    }
}
