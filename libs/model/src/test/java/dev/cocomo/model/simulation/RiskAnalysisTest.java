package dev.cocomo.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cocomo.model.estimate.EstimateInterval;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectBuilder;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.ProjectRisk;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ranges and risks are those of tables 12 and 13 of GAO-20-195G; the results were worked out apart from this code. */
class RiskAnalysisTest {
    private static final Model MODEL = Models.cocomo2000();

    /** Effort in person-months equals size in thousands of lines. */
    private static final Model LINEAR = MODEL.withParameters(
            MODEL.parameters().toBuilder().a(1).b(1 - 0.1897).build());

    private static final SimulationSettings MANY = SimulationSettings.of(300_000, 7);
    private static final SimulationSettings EXACT_MODEL = MANY.withModelError(0);
    private static final ProjectModule ONE = ProjectModule.of("One", 1000).withLaborRate(1);
    private static final ProjectRisk MATERIAL = ProjectRisk.of("Material", 0.8, new Amount(1, 1.05, 1.3));
    private static final ProjectRisk MANUFACTURE = ProjectRisk.of("Manufacture", 0.25, new Amount(1, 1.1, 1.25));

    @ParameterizedTest
    @CsvSource({"0, 4599.6, 81600, 84600, 86500, 0.126", "0.3, 5292.7, 81600, 84900, 87000, 0.178"})
    void correlationWidensTheSum(double r, double deviation, double p50, double p70, double p80, double chance) {
        double[][] elements = {
            {17_955, 19_645, 21_785},
            {8500, 10_553, 13_000},
            {4000, 4306, 5100},
            {4100, 4305, 4650},
            {550, 600, 650},
            {32_300, 35_547, 52_500},
            {1950, 2136, 2600}
        };
        ProjectBuilder project = Project.builder("Aircraft").correlation(r);
        for (double[] lines : elements) {
            project.module(ProjectModule.of("E" + lines[1], Size.ofSloc(new Amount(lines[0], lines[1], lines[2])))
                    .withLaborRate(1000));
        }

        Simulation run = MonteCarlo.simulate(project.build(), LINEAR, EXACT_MODEL);

        assertThat(run.cost().mean()).isCloseTo(82_244, withinPercentage(0.05));
        assertThat(run.cost().standardDeviation()).isCloseTo(deviation, withinPercentage(0.7));
        assertThat(run.cost().p50()).isCloseTo(p50, withinPercentage(0.2));
        assertThat(run.cost().p80()).isCloseTo(p80, withinPercentage(0.2));
        assertThat(run.cost().chanceWithinEstimate()).isCloseTo(chance, within(0.003));
        assertThat(run.contingency().cost().contingency()).isCloseTo(p70 - 77_092, within(0.002 * p70));
    }

    @Test
    void correlatedInputsPushEffortTheSameWayWhicheverWayTheirScalesRun() {
        ProjectBuilder project = Project.builder("P")
                .module(ONE.withRating(Driver.CPLX, RatingRange.of("L", "N", "H"))
                        .withRating(Driver.ACAP, RatingRange.of("L", "N", "H")));
        // At its 90th percentile a symmetrical triangle is 1 - sqrt(0.2) of the way to its end.
        double way = 1 - Math.sqrt(0.2);

        assertThat(MonteCarlo.simulate(project.correlation(1.0).build(), LINEAR, EXACT_MODEL)
                        .effortPm()
                        .p90())
                .isCloseTo((1 + 0.17 * way) * (1 + 0.19 * way), withinPercentage(0.1));
    }

    @Test
    void risksThatMeetMultiply() {
        Project project = Project.builder("P")
                .module(ONE)
                .risks(List.of(MANUFACTURE, MATERIAL.withModules(List.of("One"))))
                .build();

        Simulation run = MonteCarlo.simulate(project, LINEAR, EXACT_MODEL);

        assertThat(run.cost().mean()).isCloseTo(1.125222, within(0.0006));
        assertThat(run.cost().standardDeviation()).isCloseTo(0.099057, within(0.0006));
        assertThat(run.cost().chanceWithinEstimate()).isCloseTo(0.15, within(0.003));
        assertThat(run.risks()).extracting(RiskEffect::name).containsExactly("Material", "Manufacture");
        assertThat(run.risks().get(0).meanCost()).isCloseTo(0.093333, within(1e-6));
        assertThat(run.risks().get(1).meanCost()).isCloseTo(0.029167, within(1e-6));
    }

    @Test
    void aRiskTouchesItsModulesTogetherAndSaysWhenOneIsGone() {
        ProjectRisk risk =
                new ProjectRisk("Vendor", 0.4, Amount.of(2), Amount.of(1.5), List.of("One", "Two", "Gone"), "");
        Project project = Project.of("P", ONE, ONE.withName("Two"), ONE.withName("Three")).toBuilder()
                .risks(List.of(risk))
                .build();

        Simulation run = MonteCarlo.simulate(project, LINEAR, EXACT_MODEL);

        assertThat(run.cost().at(0.59)).isCloseTo(3, within(1e-9));
        assertThat(run.cost().at(0.61)).isCloseTo(5, within(1e-9));
        assertThat(run.scheduleMonths().p90()).isCloseTo(1.5 * 3.67 * Math.pow(5, 0.31794), within(1e-9));
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("\"Gone\""));
    }

    @Test
    void aRegisterIsChecked() {
        assertThatThrownBy(() -> ProjectRisk.of("R", 80, Amount.of(1.1))).hasMessageContaining("probability");
        assertThatThrownBy(() ->
                        Project.builder("P").risks(List.of(MATERIAL, MATERIAL)).build())
                .hasMessageContaining("risks[1].name");
    }

    @ParameterizedTest
    @CsvSource({"0, 0.490", "0.5, 0.557", "0.8, 0.611"})
    void everyPairOfTheJointCurveHasTheConfidence(double correlation, double atSeparatePercentiles) {
        Model model = MODEL.withInterval(new LearnedInterval(
                0.8, 0.5, 2, 40, new LearnedInterval.Schedule(0.6, 1.5, 40, correlation), null, null));
        Project project = Project.builder("P")
                .module(ONE)
                .startDate(LocalDate.of(2027, 1, 1))
                .build();

        JointConfidence joint = MonteCarlo.simulate(project, model, MANY).jointConfidence();

        assertThat(joint.chanceAtSeparatePercentiles()).isCloseTo(atSeparatePercentiles, within(0.003));
        List<JointConfidence.Pair> curve = joint.curve();
        assertThat(curve).hasSizeGreaterThan(15).allMatch(pair -> pair.finishDate() != null);
        for (JointConfidence.Pair pair : List.of(curve.get(0), curve.get(10), curve.get(curve.size() - 1))) {
            SimulationSettings other =
                    SimulationSettings.of(100_000, 8).withTargets(pair.cost(), pair.scheduleMonths());
            assertThat(MonteCarlo.simulate(project, model, other).chance().all())
                    .isCloseTo(0.7, within(0.006));
        }
    }

    @ParameterizedTest
    @CsvSource({"POST_ARCHITECTURE, false", "EARLY_DESIGN, false", "EARLY_DESIGN, true"})
    void withoutRangesOrRisksTheSimulationIsTheInterval(Stage stage, boolean calibrated) {
        Model model = calibrated ? MODEL.withInterval(new LearnedInterval(0.8, 0.5, 2, 40)) : MODEL;
        Project project = Project.builder("P").stage(stage).module(ONE).build();
        EstimateInterval interval = Estimator.estimate(project, model).interval();

        Simulation run = MonteCarlo.simulate(project, model, MANY);

        assertThat(run.effortPm().p10()).isCloseTo(interval.low().effortPm(), withinPercentage(0.7));
        assertThat(run.cost().p90()).isCloseTo(interval.high().cost(), withinPercentage(0.7));
        assertThat(run.scheduleMonths().p10()).isCloseTo(interval.low().scheduleMonths(), withinPercentage(0.7));
        assertThat(run.scheduleMonths().p90()).isCloseTo(interval.high().scheduleMonths(), withinPercentage(0.7));
    }

    @Test
    void wideRangesTakeThePlaceOfAnEarlyStagesAllowance() {
        Project later = Project.of("P", ProjectModule.of("M", Size.ofSloc(new Amount(2000, 10_000, 40_000))));
        Project early = later.toBuilder().stage(Stage.EARLY_DESIGN).build();

        assertThat(MonteCarlo.simulate(early, MODEL, SimulationSettings.DEFAULT).effortPm())
                .isEqualTo(MonteCarlo.simulate(later, MODEL, SimulationSettings.DEFAULT)
                        .effortPm());
    }
}
