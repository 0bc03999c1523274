package dev.cocomo.model.calibration;

import static dev.cocomo.model.Examples.assertSame;
import static dev.cocomo.model.calibration.CalibrationMethod.CONSTANT;
import static dev.cocomo.model.calibration.InventedArchive.TEN_KSLOC_PM;
import static dev.cocomo.model.calibration.InventedArchive.tenKslocTimes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Models;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The accuracy that a calibration reports, on archives small enough to work out separately. */
class ScorecardTest {
    private static final double[] FACTORS = {0.5, 0.78, 1.1, 1.2, 1.3, 4};

    @Test
    void theCurrentModelIsScoredOnItsOwnEstimatesAndInterval() {
        var current = Models.cocomo2000().withInterval(new LearnedInterval(0.8, 0.75, 1.5, 40));

        Accuracy accuracy = Calibrator.calibrate(tenKslocTimes(FACTORS), current, CONSTANT)
                .result()
                .currentValidation();

        // The relative errors are 1, 0.282, 0.091, 0.167, 0.231 and 0.75.
        assertSame(accuracy.pred25(), 3 / 6.0);
        assertSame(accuracy.pred30(), 4 / 6.0);
        assertSame(accuracy.medianRelativeError(), (0.3 / 1.3 + 0.22 / 0.78) / 2);
        assertSame(accuracy.meanRelativeError(), (1 + 0.22 / 0.78 + 0.1 / 1.1 + 0.2 / 1.2 + 0.3 / 1.3 + 0.75) / 6);
        assertSame(accuracy.meanLogError(), -Math.log(0.5 * 0.78 * 1.1 * 1.2 * 1.3 * 4) / 6);
        assertSame(accuracy.classicRangeCoverage(), 2 / 6.0);
        assertSame(accuracy.intervalCoverage(), 4 / 6.0);
    }

    /** Among five other projects the 80% rank is the fifth, so jackknife+ reaches as far as any of them does. */
    @Test
    void eachIntervalComesFromTheOtherProjectsAlone() {
        CalibrationResult result = result(FACTORS);

        for (int held = 0; held < FACTORS.length; held++) {
            double low = Double.POSITIVE_INFINITY;
            double high = 0;
            for (int other = 0; other < FACTORS.length; other++) {
                if (other != held) {
                    double predicted = geometricMeanWithout(held, other);
                    double miss = Math.max(FACTORS[other] / predicted, predicted / FACTORS[other]);
                    low = Math.min(low, predicted / miss);
                    high = Math.max(high, predicted * miss);
                }
            }
            Residual residual = result.residuals().get(held);
            assertSame(residual.heldOutEffortPm(), TEN_KSLOC_PM * geometricMeanWithout(held, held));
            assertSame(residual.lowEffortPm(), TEN_KSLOC_PM * low);
            assertSame(residual.highEffortPm(), TEN_KSLOC_PM * high);
        }
        // Only the project that took four times its estimate is further out than any of the others.
        assertSame(result.validation().intervalCoverage(), 5 / 6.0);
        assertSame(result.modelIntervalCoverage(), 5 / 6.0);
    }

    @Test
    void theImprovementIsTheShareOfTheErrorThatIsRemoved() {
        // The estimates are out by factors of 4 and 8, and each project predicts the other within 2.
        assertSame(result(4, 8).improvement(), 1 - 1 / 2.5);
        assertThat(result(1, 1).improvement()).isZero();
    }

    @Test
    void fourProjectsGiveAnIntervalButNoneToTestItOn() {
        CalibrationResult result = result(1, 1, 1, 2);

        assertSame(result.interval().highFactor(), 2);
        assertThat(result.modelIntervalCoverage()).isNull();
        assertThat(result.residuals()).extracting(Residual::lowEffortPm).containsOnlyNulls();
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("at least 4"));
        assertThat(result(1, 2).interval()).isNull();
    }

    /** The logarithms have a median of 0 and a median deviation of 0.5, so the limit is 3 x 1.4826 x 0.5 = 2.22. */
    @Test
    void anOutlierIsJudgedAgainstTheSpreadOfItsArchive() {
        double[] logs = {-0.5, -0.5, -0.5, -0.5, 0, 0, 0, 0.5, 0.5, 2.1, 2.4};

        assertThat(result(Arrays.stream(logs).map(Math::exp).toArray()).residuals())
                .filteredOn(Residual::outlier)
                .extracting(Residual::id)
                .containsExactly("p10");
    }

    private static CalibrationResult result(double... factors) {
        return Calibrator.calibrate(tenKslocTimes(factors), Models.cocomo2000(), CONSTANT)
                .result();
    }

    private static double geometricMeanWithout(int first, int second) {
        return Math.exp(IntStream.range(0, FACTORS.length)
                .filter(i -> !List.of(first, second).contains(i))
                .mapToDouble(i -> Math.log(FACTORS[i]))
                .average()
                .orElseThrow());
    }
}
