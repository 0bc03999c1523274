package dev.cocomo.model.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.estimate.Totals;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
    private static final Totals ESTIMATE = new Totals(100, 20, 1_000_000, 5, 0, 0);
    private static final LocalDate START = LocalDate.of(2027, 1, 1);
    private static final LocalDate TEN_MONTHS_IN = LocalDate.of(2027, 10, 31);

    @ParameterizedTest
    @CsvSource({
        // Half done in half the time: the pace is trusted.
        "50, 50, 100, 2028-08-31, GREEN",
        "50, 60, 120, 2028-08-31, AMBER",
        "50, 65, 130, 2028-08-31, RED",
        // No hours logged: the estimate stands, but the date still slips.
        "25, 0, 100, 2030-04-30, RED",
        // Too little done to trust: what is spent plus nine tenths of the estimate.
        "10, 15, 105, 2029-04-30, RED"
    })
    void followsThePaceOnceEnoughIsDone(
            double done, double spentPm, double effortPm, LocalDate finish, Progress.Health status) {
        Progress forecast = Forecast.of(
                Progress.counted(100, done, 1, TEN_MONTHS_IN, null), spentPm, ESTIMATE, START, TEN_MONTHS_IN);

        assertThat(forecast.forecastEffortPm()).isCloseTo(effortPm, within(1e-9));
        assertThat(forecast.forecastCost()).isCloseTo(effortPm * 10_000, within(1e-6));
        assertThat(forecast.forecastFinishDate()).isEqualTo(finish);
        assertThat(forecast.status()).isEqualTo(status);
    }

    @Test
    void measuresGrowthAndOverrunAgainstTheBaseline() {
        var baseline = new Progress.Baseline("s", "Budget", 80, 85, 20);

        Progress forecast = Forecast.of(Progress.counted(100, 0, 0, START, baseline), 0, ESTIMATE, null, START);

        assertThat(forecast.scopeGrowthPercent()).isCloseTo(25, within(1e-9));
        assertThat(forecast.status()).isEqualTo(Progress.Health.AMBER);
        assertThat(forecast.forecastFinishDate()).isNull();
    }
}
