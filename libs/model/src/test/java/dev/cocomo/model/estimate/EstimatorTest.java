package dev.cocomo.model.estimate;

import static dev.cocomo.model.Examples.assertPrinted;
import static dev.cocomo.model.Examples.assertSame;
import static dev.cocomo.model.Examples.estimate;
import static dev.cocomo.model.Examples.module;
import static dev.cocomo.model.Examples.project;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.Examples;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.rating.Compliance;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ProcessArea;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import dev.cocomo.model.risk.FiredRule;
import dev.cocomo.model.risk.Risk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Cases that no source prints, against the equations worked by hand. */
class EstimatorTest {
    private static final double TEN_KSLOC_PM = 2.94 * Math.pow(10, 1.0997);
    private static final Project TEN_KSLOC = Project.of("P", ProjectModule.of("M", 10_000));

    @Test
    void fewerHoursRaiseEffortAndLengthenTheSchedule() {
        Totals total = estimate(TEN_KSLOC.toBuilder().hoursPerPersonMonth(120.0).build())
                .mostLikely();

        assertSame(total.effortPm(), TEN_KSLOC_PM * 152 / 120);
        assertSame(total.scheduleMonths(), 3.67 * Math.pow(TEN_KSLOC_PM * 152 / 120, 0.31794));
    }

    @Test
    void neitherScedNorTranslationEntersTheScheduleEquation() {
        Size size = Size.ofSloc(10_000)
                .withAdapted(List.of(AdaptedCode.of(4800, 0, 0, 0).withTranslation(100, 2400)));
        Totals total = estimate(Project.of("P", ProjectModule.of("M", size)).withSchedule(RatingRange.of("VL+50")))
                .mostLikely();

        assertSame(total.effortPm(), TEN_KSLOC_PM * (1.43 + 1.14) / 2 + 2);
        assertSame(total.scheduleMonths(), 3.67 * Math.pow(TEN_KSLOC_PM, 0.31794) * 0.80);
    }

    @Test
    void the1997CalibrationHasItsOwnValues() {
        Totals total = Estimator.estimate(Project.of("P", module("M", 10_000, "RELY VH")), Models.cocomo1997())
                .mostLikely();
        double effort = 2.45 * Math.pow(10, 1.01 + 0.1515 - 0.0085) * 1.39;

        assertSame(total.effortPm(), effort);
        assertSame(total.scheduleMonths(), 2.66 * Math.pow(effort, 0.33 + 0.2 * 0.143));
    }

    @Test
    void theQuestionnaireSetsPmatAndSkipsWhatDoesNotApply() {
        Project project = TEN_KSLOC.toBuilder()
                .scaleFactor(ScaleFactor.PMAT, "XH")
                .processAreas(Map.of(
                        ProcessArea.TRAINING, Compliance.ALMOST_ALWAYS,
                        ProcessArea.PEER_REVIEWS, Compliance.RARELY,
                        ProcessArea.PROJECT_PLANNING, Compliance.DONT_KNOW))
                .build();

        assertSame(estimate(project).scaleFactorSum(), 18.97 - 4.68 + 7.80 - 1.56 * 5 * 0.505);
        assertThat(estimate(project).warnings()).singleElement().asString().contains("PMAT comes from");
    }

    @Test
    void theRiskRulesTakePmatFromTheQuestionnaire() {
        Project project = Project.builder("P")
                .module(module("M", 10_000, "RELY VH"))
                .scaleFactor(ScaleFactor.PMAT, "H")
                .processAreas(Map.of(ProcessArea.TRAINING, Compliance.RARELY))
                .build();

        assertSame(estimate(project).scaleFactorSum(), 18.97 - 4.68 + 7.80 - 1.56 * 0.05);
        assertThat(estimate(project).modules().get(0).risk().rules())
                .filteredOn(rule -> rule.second().equals("PMAT"))
                .extracting(rule -> rule.secondRating().name())
                .containsOnly("VL");
    }

    @Test
    void aLearnedIntervalIsAppliedBesideTheClassicRows() {
        Model model = Models.cocomo2000().withInterval(new LearnedInterval(0.8, 0.5, 3, 40));
        EstimateInterval interval = Estimator.estimate(TEN_KSLOC, model).interval();

        assertSame(interval.low().effortPm(), TEN_KSLOC_PM / 2);
        assertSame(interval.high().effortPm(), TEN_KSLOC_PM * 3);
    }

    @Test
    void aProjectWithNothingInItIsAllZeros() {
        Totals zeros = new Totals(0, 0, 0, 0, 0, 0);

        assertThat(estimate().pessimistic()).isEqualTo(zeros);
        assertThat(estimate(ProjectModule.of("M", 0)).mostLikely()).isEqualTo(zeros);
    }

    @Test
    void noLinesTakeNoEffortAndNoRiskEvenWithAnExponentOfZero() {
        Model flat = Model.of("flat", "Flat", Models.cocomo2000().parameters().withConstants(3, 0, 3, 0));
        Project project = project("XH XH XH XH XH", module("M", 0, "RELY VH")).build();

        Estimate estimate = Estimator.estimate(project, flat);

        assertThat(estimate.mostLikely()).isEqualTo(new Totals(0, 0, 0, 0, 0, 0));
        assertThat(estimate.modules().get(0).risk()).isEqualTo(Risk.NONE);
    }

    @Test
    void riskCountsEachRuleInEachOfItsCategories() {
        Risk reliable =
                estimate(module("M", 10_000, "RELY VH")).modules().get(0).risk();
        Risk hurried = estimate(TEN_KSLOC.withSchedule(RatingRange.of("VL")))
                .modules()
                .get(0)
                .risk();

        assertPrinted("3.78 2.52 1.69", reliable.product(), reliable.personnel(), reliable.total());
        assertThat(reliable.rules()).extracting(FiredRule::second).containsExactly("ACAP", "PCAP", "PMAT");
        assertPrinted("5.72 5.72 3.07", hurried.schedule(), hurried.personnel(), hurried.total());
    }

    @Test
    void theWorstRatingsFireAllRulesAndScoreAboutAHundred() {
        String worst =
                "RELY VH, CPLX XH, RUSE XH, TIME XH, STOR XH, PVOL VH, ACAP VL, APEX VL, PCAP VL, PLEX VL, LTEX VL, TOOL VL, SITE VL";
        Risk risk = estimate(project("N N N VL VL", module("M", 100_000, worst))
                        .schedule(RatingRange.of("VL"))
                        .build())
                .modules()
                .get(0)
                .risk();

        assertThat(risk.rules()).hasSize(34);
        assertPrinted("374.1 56.1", risk.total() * 3.73, risk.schedule());
    }

    @Test
    void warnsWhereTheModelIsStretchedOrInputIsUnused() {
        Estimate estimate = estimate(
                module("Priced", 500, "RUSE XH, RELY L").withLaborRate(1_200_000),
                ProjectModule.of("Stories", Size.ofSloc(10).withPoints(Amount.of(8))));

        assertThat(String.join("\n", estimate.warnings()))
                .contains(
                        "under 2,000 lines", "no slocPerPoint", "\"Stories\" has no labour rate", "RELY more than one");
        assertThat(estimate(TEN_KSLOC).warnings()).isEmpty();
    }

    @Test
    void anOverflowIsAnErrorAndNotAnInfinity() {
        Parameters steep = Models.cocomo2000().parameters().withConstants(1e6, 5, 1e6, 5);

        assertThatThrownBy(() -> Estimator.estimate(
                        Project.of("P", ProjectModule.of("M", 1e10)), Model.of("steep", "Steep", steep)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("too large");
    }

    @Test
    void theExplanationLeadsFromTheInputsToTheEstimate() {
        Size size = Size.ofSloc(1000)
                .withRevl(10)
                .withFunctionPoints(FunctionPoints.of(100, "Java"))
                .withAdapted(List.of(AdaptedCode.of(20_000, 10, 10, 10)));
        Project project = Project.of("P", ProjectModule.of("M", size).withRating(Driver.RELY, "H+50"));
        Map<String, Explanation.Step> steps = new HashMap<>();
        Estimator.explain(project, Models.cocomo2000()).steps().forEach(step -> steps.put(step.name(), step));

        assertThat(steps.get("size").inputs())
                .containsOnlyKeys("newSloc", "function point SLOC", "equivalent SLOC", "revl");
        assertThat(steps.get("function point SLOC").inputs()).isEqualTo(Map.of("UFP", 100.0, "ratio", 53.0));
        assertSame(steps.get("function point SLOC").value(), 5300);
        assertSame(steps.get("AAM").value(), 0.164);
        assertSame(steps.get("size").value(), (1000 + 5300 + 3280) * 1.1);
        assertSame(steps.get("EAF").inputs().get("RELY H+50"), 1.18);
        assertSame(steps.get("effort").value(), 2.94 * Math.pow(10.538, 1.0997) * 1.18);
        assertThat(steps.get("schedule").value())
                .isEqualTo(estimate(project).mostLikely().scheduleMonths());
    }

    @Property(tries = 200, seed = "1")
    void modulesAddUpToTheProject(@ForAll long seed) {
        Estimate estimate = estimate(Examples.random(seed));

        assertSame(
                estimate.modules().stream()
                        .mapToDouble(ModuleEstimate::effortPm)
                        .sum(),
                estimate.mostLikely().effortPm());
        assertSame(
                estimate.modules().stream().mapToDouble(ModuleEstimate::cost).sum(),
                estimate.mostLikely().cost());
        assertSame(
                estimate.modules().stream().mapToDouble(ModuleEstimate::staff).sum(),
                estimate.mostLikely().staff());
        assertSame(
                estimate.modules().stream()
                        .mapToDouble(ModuleEstimate::nominalEffortPm)
                        .sum(),
                estimate.nominalEffortPm());
        assertSame(
                estimate.modules().stream()
                        .mapToDouble(module -> module.risk().total())
                        .sum(),
                estimate.totalRisk());
    }

    @Property(tries = 200, seed = "2")
    void effortAndScheduleRiseWithSize(
            @ForAll @IntRange(min = 1, max = 5_000_000) int sloc, @ForAll @IntRange(min = 1, max = 9999) int more) {
        Totals smaller = estimate(ProjectModule.of("M", sloc)).mostLikely();
        Totals larger = estimate(ProjectModule.of("M", (double) sloc + more)).mostLikely();

        assertThat(larger.effortPm()).isGreaterThan(smaller.effortPm());
        assertThat(larger.scheduleMonths()).isGreaterThan(smaller.scheduleMonths());
    }

    @Property(tries = 100, seed = "3")
    void dividingAModuleChangesNothing(@ForAll @IntRange(min = 0, max = 50_000) int part) {
        assertSame(
                estimate(module("A", part, "CPLX VH"), module("B", 50_000 - part, "CPLX VH"))
                        .mostLikely()
                        .effortPm(),
                estimate(module("M", 50_000, "CPLX VH")).mostLikely().effortPm());
    }
}
