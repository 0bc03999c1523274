package dev.cocomo.model.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Every closed-form shortcut must equal what really leaving projects out and fitting again gives. */
class HeldOutShortcutsTest {

    private static final double TOLERANCE = 1e-9;

    @Property(tries = 40, seed = "11")
    void leavingOneOutEqualsRefitting(
            @ForAll CalibrationMethod method, @ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int count) {
        List<Observation> projects = invented(count + 1, seed);
        Observation newcomer = projects.remove(count);
        ResidualFit fit = method.fit(projects, Progress.IGNORED);

        for (int i = 0; i < count; i++) {
            List<Observation> others = new ArrayList<>(projects);
            Observation left = others.remove(i);
            ResidualFit refit = method.fit(others, Progress.IGNORED);
            assertThat(fit.heldOutErrors()[i]).isCloseTo(left.residual - refit.predict(left), within(TOLERANCE));
            assertThat(fit.predictWithoutEach(newcomer)[i]).isCloseTo(refit.predict(newcomer), within(TOLERANCE));
        }
    }

    @Property(tries = 40, seed = "12")
    void leaveOneOutIntervalsEqualThoseOfSeparateFits(
            @ForAll CalibrationMethod method, @ForAll long seed, @ForAll @IntRange(min = 5, max = 12) int count) {
        List<Observation> projects = invented(count, seed);
        var validation = new CrossValidation(projects, method::fit);

        List<HeldOut> quick = validation.leaveOneOut(method.fit(projects, Progress.IGNORED), Progress.IGNORED);
        List<HeldOut> slow = validation.byFolds(
                Folds.byGroup(IntStream.range(0, count).boxed().toList()), Progress.IGNORED);

        assertThat(quick)
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < TOLERANCE, Double.class)
                .isEqualTo(slow);
    }

    @Property(tries = 20, seed = "13")
    void aProjectsOwnActualNeverMovesItsPredictionOrInterval(@ForAll CalibrationMethod method, @ForAll long seed) {
        List<Observation> projects = invented(12, seed);
        List<Observation> changed = new ArrayList<>(projects);
        Observation first = projects.get(0);
        changed.set(0, new Observation(first.logSize, first.effects, first.levels, first.strata, 5));

        assertThat(leaveOneOut(method, changed).get(0))
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < TOLERANCE, Double.class)
                .isEqualTo(leaveOneOut(method, projects).get(0));
    }

    @Test
    void theIntervalTakesTheRankOfTheJackknife() {
        // ceil(0.8 × 15) is 12, and ceil(0.8 × 5) is 4.
        double[] fourteen = IntStream.rangeClosed(1, 14)
                .mapToDouble(i -> i % 2 == 0 ? i : -i)
                .toArray();
        assertThat(Jackknife.halfWidth(fourteen)).isEqualTo(12);
        assertThat(Jackknife.plus(new double[] {0, 1, 0, 0}, new double[] {1, -2, 2.5, 0}))
                .isEqualTo(new Jackknife.Bounds(-2.5, 3));
    }

    private static List<HeldOut> leaveOneOut(CalibrationMethod method, List<Observation> projects) {
        return new CrossValidation(projects, method::fit)
                .leaveOneOut(method.fit(projects, Progress.IGNORED), Progress.IGNORED);
    }

    private static List<Observation> invented(int count, long seed) {
        Random random = new Random(seed);
        List<Observation> projects = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] levels = random.ints(3, 1, 6).asDoubleStream().toArray();
            double[] effects = {0.1 * (levels[0] - 3), -0.15 * (levels[1] - 3), 0.2 * (levels[2] - 3)};
            String unit = List.of("", "north", "south").get(random.nextInt(3));
            double logSize = (i + random.nextDouble() / 2) * 6 / count;
            projects.add(new Observation(logSize, effects, levels, List.of(unit), random.nextGaussian() / 2));
        }
        return projects;
    }
}
