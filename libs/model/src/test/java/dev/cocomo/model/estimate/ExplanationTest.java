package dev.cocomo.model.estimate;

import static dev.cocomo.model.Examples.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.model.Examples;
import dev.cocomo.model.estimate.Explanation.Step;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.RatingRange;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reader must be able to follow an explanation with a calculator. */
class ExplanationTest {
    private static final Model LEARNED = Models.cocomo2000().withInterval(new LearnedInterval(0.8, 0.5, 3, 40));
    private static final String ENDING = "EAF, nominal effort, effort, cost, effort, cost, PM_NS, nominal schedule,"
            + " schedule, staff, productivity, cost per line, staff, productivity, cost per line, risk,"
            + " optimistic effort, optimistic schedule, optimistic cost,"
            + " pessimistic effort, pessimistic schedule, pessimistic cost,"
            + " interval low effort, interval low schedule, interval low cost,"
            + " interval high effort, interval high schedule, interval high cost";

    /** Each formula as it is printed, over its inputs in the order in which they are listed. */
    private static final Map<String, ToDoubleFunction<double[]>> FORMULAS = Map.ofEntries(
            Map.entry("B + S / 100", x -> x[0] + x[1] / 100),
            Map.entry("D + 0.2 x S / 100", x -> x[0] + 0.2 * x[1] / 100),
            Map.entry("152 / hours", x -> 152 / x[0]),
            Map.entry("A x (total size / 1000)^E x effort factor", x -> x[0] * Math.pow(x[1] / 1000, x[2]) * x[3]),
            Map.entry("base effort x size / total size", x -> x[0] * x[1] / x[2]),
            Map.entry("NOP / PROD x effort factor", x -> x[0] / x[1] * x[2]),
            Map.entry(
                    "product of the effort multipliers; those not shown are 1",
                    x -> Arrays.stream(x).reduce(1, (a, b) -> a * b)),
            Map.entry("share + translation effort", x -> x[0] + x[1]),
            Map.entry("share x EAF + translation effort", x -> x[0] * x[1] + x[2]),
            Map.entry("effort x labour rate", x -> x[0] * x[1]),
            Map.entry("C x PM_NS^F", x -> x[0] * Math.pow(x[1], x[2])),
            Map.entry("nominal schedule x SCED% / 100", x -> x[0] * x[1] / 100),
            Map.entry("effort / schedule", x -> x[0] / x[1]),
            Map.entry("size / effort", x -> x[0] / x[1]),
            Map.entry("cost / size", x -> x[1] == 0 ? 0 : x[0] / x[1]),
            Map.entry("effort x f", x -> x[0] * x[1]),
            Map.entry("cost x f", x -> x[0] * x[1]),
            Map.entry("schedule x g", x -> x[0] * x[1]),
            Map.entry("schedule x f^F", x -> x[0] * Math.pow(x[1], x[2])),
            Map.entry(
                    "sum of the rules that fired, each once per category, x 100 / 373",
                    x -> DoubleStream.of(x).sum() * 100 / 373));

    @Property(tries = 100, seed = "4")
    void everyStepFromTheExponentsOnFollowsFromItsInputs(@ForAll long seed) {
        List<Step> steps = Estimator.explain(Examples.random(seed), LEARNED).steps().stream()
                .dropWhile(step -> !step.name().equals("S"))
                .toList();

        assertThat(steps).last().extracting(Step::name).isEqualTo("interval high cost");
        for (Step step : steps) {
            double[] inputs = step.inputs().values().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            assertThat(step.formula()).matches(text -> FORMULAS.containsKey(text) || text.startsWith("sum of"));
            assertSame(
                    step.value(),
                    FORMULAS.getOrDefault(
                                    step.formula(), x -> DoubleStream.of(x).sum())
                            .applyAsDouble(inputs));
        }
    }

    @Test
    void noStepIsLeftOutOfAProjectInLines() {
        Size size = Size.ofSloc(1000).withAdapted(List.of(AdaptedCode.of(20_000, 10, 10, 10)));
        List<Step> steps = steps(Stage.POST_ARCHITECTURE, size);

        assertThat(names(steps))
                .isEqualTo("AAF, AAM, equivalent SLOC, translation effort, size, S, E, F, effort factor, total size,"
                        + " base effort, share, " + ENDING);
        assertThat(steps)
                .filteredOn(step -> step.name().equals("staff"))
                .extracting(Step::module)
                .containsExactly(null, "M");
    }

    @Test
    void noStepIsLeftOutOfAComposedProject() {
        var points = new ApplicationPoints(
                List.of(new ApplicationPoints.Screens(null, Amount.of(4), 1, 1)),
                List.of(),
                Amount.of(1),
                Amount.of(50),
                RatingRange.NOMINAL);
        List<Step> steps = steps(Stage.APPLICATION_COMPOSITION, Size.ZERO.withApplicationPoints(points));

        assertThat(names(steps)).isEqualTo("application points, NOP, S, E, F, effort factor, share, " + ENDING);
        // One component, and four simple screens of one point each.
        assertThat(steps.get(0).inputs().values()).containsExactly(1.0, 4.0, 1.0);
        assertThat(steps.get(1).value()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({"0,0,100,not modified", "50,50,50,at most 50", "51,50,50,above 50"})
    void theFormulaShownForAamIsTheOneThatApplies(double dm, double cm, double im, String reason) {
        Size size = Size.ZERO.withAdapted(List.of(AdaptedCode.of(20_000, dm, cm, im)));

        assertThat(steps(Stage.POST_ARCHITECTURE, size).get(1).formula()).contains(reason);
    }

    private static List<Step> steps(Stage stage, Size size) {
        Project project = Project.builder("P")
                .stage(stage)
                .module(ProjectModule.of("M", size))
                .build();
        return Estimator.explain(project, Models.cocomo2000()).steps();
    }

    private static String names(List<Step> steps) {
        return steps.stream().map(Step::name).collect(Collectors.joining(", "));
    }
}
