package dev.cocomo.model.simulation;

import static dev.cocomo.model.Examples.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cocomo.model.Examples;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MonteCarloTest {
    private static final Model MODEL = Models.cocomo2000();
    private static final double EFFORT_PM = 2.94 * Math.pow(10, 1.0997);
    private static final double Z90 = 1.28155;
    private static final SimulationSettings MANY = SimulationSettings.of(200_000, 7);
    private static final ProjectModule CERTAIN = ProjectModule.of("M", 10_000).withLaborRate(1000);
    private static final Project RANGED = Project.builder("P")
            .scaleFactor(ScaleFactor.PREC, RatingRange.of("N", "N", "N+25"))
            .schedule(RatingRange.of("N", "N", "VH"))
            .module(ProjectModule.of("A", Size.ofSloc(new Amount(5000, 10_000, 40_000)))
                    .withLaborRate(1000))
            .module(CERTAIN.withRating(Driver.CPLX, RatingRange.of("N", "H", "VH")))
            .build();

    @Test
    void aGivenErrorIsLogNormalAroundTheEstimate() {
        double sigma = Math.log(1.25);
        Simulation run = MonteCarlo.simulate(Project.of("P", CERTAIN), MODEL, followingEffort(sigma));

        assertThat(run.effortPm().p50()).isCloseTo(EFFORT_PM, withinPercentage(0.3));
        assertThat(run.effortPm().p90()).isCloseTo(EFFORT_PM * Math.exp(Z90 * sigma), withinPercentage(0.3));
        assertThat(run.cost().mean()).isCloseTo(1000 * EFFORT_PM * Math.exp(sigma * sigma / 2), withinPercentage(0.2));
        assertThat(run.scheduleMonths().p10())
                .isCloseTo(3.67 * Math.pow(EFFORT_PM * Math.exp(-Z90 * sigma), 0.31794), withinPercentage(0.1));
        assertThat(run.effortPm().chanceWithinEstimate()).isCloseTo(0.5, within(0.005));
    }

    /** The schedule has no error of its own. */
    private static SimulationSettings followingEffort(double sigma) {
        return new SimulationSettings(200_000, 7, sigma, null, null, null, null, 0.7, null, 0.0);
    }

    @Test
    void aLearnedIntervalComesBackAsItsPercentiles() {
        Model learned = MODEL.withInterval(new LearnedInterval(0.8, 0.6, 2.4, 50));
        Distribution effort =
                MonteCarlo.simulate(Project.of("P", CERTAIN), learned, MANY).effortPm();

        assertThat(effort.p10()).isCloseTo(0.6 * EFFORT_PM, withinPercentage(0.7));
        assertThat(effort.p90()).isCloseTo(2.4 * EFFORT_PM, withinPercentage(0.7));
    }

    @Test
    void aTriangularSizePassesThroughTheEffortEquation() {
        Project project = Project.of("P", ProjectModule.of("M", Size.ofSloc(new Amount(10_000, 20_000, 50_000))));
        Distribution effort =
                MonteCarlo.simulate(project, MODEL, MANY.withModelError(0)).effortPm();

        assertThat(effort.p10())
                .isCloseTo(2.94 * Math.pow(10 + Math.sqrt(0.1 * 40 * 10), 1.0997), withinPercentage(0.4));
        assertThat(effort.p80())
                .isCloseTo(2.94 * Math.pow(50 - Math.sqrt(0.2 * 40 * 30), 1.0997), withinPercentage(0.4));
        assertThat(effort.chanceWithinEstimate()).isCloseTo(0.25, within(0.004));
    }

    @Test
    void uncertainNewLinesAreAddedToCertainPartsBeforeRevl() {
        // Half of the adapted lines are translated, and the other half count at 0.3 x IM.
        AdaptedCode adapted =
                AdaptedCode.of(10_000, 0, 0, 100).withUnderstanding(0, 0, 0).withTranslation(50, 2000);
        Size size = Size.ofSloc(new Amount(10_000, 20_000, 30_000))
                .withAdapted(List.of(adapted))
                .withRevl(10);

        Simulation run =
                MonteCarlo.simulate(Project.of("P", ProjectModule.of("M", size)), MODEL, MANY.withModelError(0));

        assertThat(run.effortPm().p50())
                .isCloseTo(2.94 * Math.pow((20 + 1.5) * 1.1, 1.0997) + 2.5, withinPercentage(0.2));
    }

    @Test
    void independentRatingsMultiplyTheirMeans() {
        ProjectModule module = CERTAIN.withRating(Driver.CPLX, RatingRange.of("VH", "VH", "XH"))
                .withRating(Driver.ACAP, RatingRange.of("VL", "L", "L"));
        double mean = MonteCarlo.simulate(Project.of("P", module), MODEL, MANY.withModelError(0))
                .effortPm()
                .mean();

        assertThat(mean)
                .isCloseTo(EFFORT_PM * (1.34 + 1.34 + 1.74) / 3 * (1.42 + 1.19 + 1.19) / 3, withinPercentage(0.1));
    }

    @Test
    void jointChanceIsTheSmallerWhenOneCauseDrivesBothAndTheProductWhenNoneDoes() {
        double months = 3.67 * Math.pow(EFFORT_PM, 0.31794);
        Chance linked = MonteCarlo.simulate(
                        Project.of("P", CERTAIN),
                        MODEL,
                        followingEffort(Math.log(1.25)).withTargets(1250 * EFFORT_PM, months))
                .chance();
        // Stretching the schedule costs nothing, and translation takes no calendar time.
        AdaptedCode plain = AdaptedCode.of(0, 0, 0, 0).withTranslation(100, 1000);
        AdaptedCode translated = new AdaptedCode(
                null,
                new Amount(0, 5000, 10_000),
                plain.dm(),
                plain.cm(),
                plain.im(),
                plain.su(),
                plain.aa(),
                plain.unfm(),
                plain.at(),
                plain.atprod());
        Project apart = Project.of("P", CERTAIN.withSize(CERTAIN.size().withAdapted(List.of(translated))))
                .withSchedule(RatingRange.of("N", "H", "VH"));
        Simulation run = MonteCarlo.simulate(
                apart, MODEL, MANY.withModelError(0).withTargets(1000 * (EFFORT_PM + 5), 1.3 * months));

        assertThat(linked.withinBudget()).isCloseTo(0.8413, within(0.004));
        assertThat(linked.all()).isEqualTo(linked.withinSchedule()).isCloseTo(0.5, within(0.004));
        assertThat(run.chance().all()).isCloseTo(0.25, within(0.004));
        assertThat(run.sensitivity().get(0).field()).isEqualTo("modules[0].size.adapted[0].sloc");
    }

    @Test
    void ranksInputsByTheirSwing() {
        List<Influence> ranking =
                MonteCarlo.simulate(RANGED, MODEL, SimulationSettings.DEFAULT).sensitivity();

        assertThat(ranking)
                .extracting(Influence::field)
                .containsExactly(
                        "modelError",
                        "modules[0].size.newSloc",
                        "modules[1].ratings.CPLX",
                        "scaleFactors.PREC",
                        "schedule");
        assertSame(ranking.stream().mapToDouble(Influence::share).sum(), 1);
        double ksloc = 40 - Math.sqrt(0.1 * 35 * 30);
        assertSame(ranking.get(1).atHigh().effortPm(), 2.94 * Math.pow(ksloc + 10, 0.0997) * (ksloc + 11.7));
    }

    @Test
    void theSeedAloneDecidesTheResultAtTheLimitOfTrials() {
        SimulationSettings most = SimulationSettings.of(SimulationSettings.MOST_TRIALS, 3);
        List<Simulation> runs = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            runs.add(pool.submit(() -> MonteCarlo.simulate(RANGED, MODEL, most)).join());
            pool.shutdown();
        }

        assertThat(runs.get(0)).isEqualTo(runs.get(1));
        assertThat(MonteCarlo.simulate(RANGED, MODEL, SimulationSettings.DEFAULT)
                        .samples())
                .isNotEqualTo(runs.get(0).samples());
        assertThatThrownBy(() -> SimulationSettings.of(1_000_001, 1)).hasMessageContaining("trials");
    }

    @Property(tries = 100, seed = "10")
    void withoutUncertaintyEveryTrialIsTheEstimate(@ForAll long seed) {
        Project project = Examples.random(seed);
        Totals likely = Examples.estimate(project).mostLikely();
        Simulation run = MonteCarlo.simulate(
                project, MODEL, SimulationSettings.of(3, seed).withModelError(0));

        assertSame(run.effortPm().p5(), likely.effortPm());
        assertSame(run.scheduleMonths().p95(), likely.scheduleMonths());
        assertSame(run.cost().mean(), likely.cost());
        assertThat(run.cost().chanceWithinEstimate()).isEqualTo(1);
    }

    @Property(tries = 60, seed = "11")
    void percentilesAreThoseOfAFullSort(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20_000) int count) {
        double[] values = new SplittableRandom(seed)
                .doubles(count)
                .map(u -> Math.floor(Math.exp(12 * u) - 1))
                .toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();

        for (Distribution.Percentile point : Summary.of(values, 1).curve()) {
            assertThat(point.value()).isEqualTo(sorted[(int) Math.ceil(point.percent() * count / 100.0) - 1]);
        }
    }
}
