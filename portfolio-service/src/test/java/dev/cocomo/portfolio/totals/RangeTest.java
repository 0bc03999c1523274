package dev.cocomo.portfolio.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeTest {
    /** The error of the public archives, which an event of release 0.1.0 without an interval is given. */
    private static final double SIGMA = 0.571;

    private static final double MEDIAN = Math.exp(0.236);

    private static Percentiles range(double correlation, Object... projects) {
        return InventedProject.portfolioOf(projects)
                .withCorrelation(correlation)
                .summary()
                .range()
                .effortPm();
    }

    @Test
    void oneCalibratedProjectHasTheIntervalThatItsModelLearned() {
        InventedProject project = new InventedProject("a")
                .set(
                        "/estimate/interval",
                        Map.of(
                                "confidence", 0.8,
                                "low", Map.of("effortPm", 60, "scheduleMonths", 8, "cost", 600_000),
                                "high", Map.of("effortPm", 240, "scheduleMonths", 13, "cost", 2_400_000)));

        Percentiles range = range(0.3, project);

        assertThat(range.p10()).isCloseTo(60, within(1e-6));
        assertThat(range.p50()).isCloseTo(120, within(1e-6));
        assertThat(range.p90()).isCloseTo(240, within(1e-6));
    }

    @Test
    void anErrorTooWideToSumIsNarrowedToAStandardDeviationOfFive() {
        InventedProject project = new InventedProject("a")
                .set(
                        "/estimate/interval",
                        Map.of(
                                "confidence", 0.8,
                                "low", Map.of("effortPm", 1e-7, "scheduleMonths", 1, "cost", 1),
                                "high", Map.of("effortPm", 1e11, "scheduleMonths", 99, "cost", 1e15)));

        Percentiles range = range(0.3, project);

        assertThat(range.p50()).isCloseTo(100, withinPercentage(0.01));
        assertThat(range.p90()).isCloseTo(100 * Math.exp(5 * 1.28155), withinPercentage(0.01));
    }

    @Test
    void fullCorrelationAddsThePercentilesAndFinishedProjectsAddNoSpread() {
        Percentiles range = range(
                1,
                new InventedProject("a"),
                new InventedProject("b").takes(300, 0),
                new InventedProject("c").status("finished"));

        assertThat(range.p50()).isCloseTo(100 + 400 * MEDIAN, within(1e-9));
        assertThat(range.p90()).isCloseTo(100 + 400 * MEDIAN * Math.exp(SIGMA * 1.28155), within(1e-2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.8})
    void agreesWithASimulationOfCorrelatedProjects(double correlation) {
        double[] efforts = IntStream.rangeClosed(1, 20).mapToDouble(n -> n * n).toArray();
        // The correlation of the logarithms that gives the amounts the one asked for.
        double shared = Math.log1p(correlation * Math.expm1(SIGMA * SIGMA)) / (SIGMA * SIGMA);
        Random random = new Random(5);
        double[] totals = DoubleStream.generate(() -> {
                    double common = Math.sqrt(shared) * random.nextGaussian();
                    return DoubleStream.of(efforts)
                            .map(effort -> effort
                                    * MEDIAN
                                    * Math.exp(SIGMA * (common + Math.sqrt(1 - shared) * random.nextGaussian())))
                            .sum();
                })
                .limit(40_000)
                .sorted()
                .toArray();

        Percentiles range = range(
                correlation,
                DoubleStream.of(efforts)
                        .mapToObj(effort -> new InventedProject("p" + effort).takes(effort, 0))
                        .toArray());

        assertThat(range.p10()).isCloseTo(totals[4_000], withinPercentage(2));
        assertThat(range.p50()).isCloseTo(totals[20_000], withinPercentage(2));
        assertThat(range.p90()).isCloseTo(totals[36_000], withinPercentage(2));
    }

    @Test
    void aConvertedRangeIsThatOfTheSameCostsInOneCurrency() {
        Portfolio mixed = InventedProject.under(
                "{\"reportingCurrency\": \"USD\", \"rates\": {\"EUR\": 2}}",
                InventedProject.portfolioOf(new InventedProject("a"), new InventedProject("b").in("EUR")));
        Portfolio plain =
                InventedProject.portfolioOf(new InventedProject("a"), new InventedProject("b").takes(100, 2e6));

        assertThat(mixed.summary().converted().costRange().p90())
                .isCloseTo(plain.summary().range().costByCurrency().get("USD").p90(), within(1e-6));
    }
}
