package dev.cocomo.model.sizing;

import static dev.cocomo.model.Examples.assertPrinted;
import static dev.cocomo.model.Examples.estimate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Explanation;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.CosmicPoints;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.UseCasePoints;
import dev.cocomo.model.project.UseCasePoints.ByComplexity;
import dev.cocomo.model.simulation.Influence;
import dev.cocomo.model.simulation.MonteCarlo;
import dev.cocomo.model.simulation.SimulationSettings;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** QSM's languages, COSMIC points and use-case points. */
class OtherSizesTest {
    private static final Parameters PARAMETERS = Models.cocomo2000().parameters();
    private static final Size COSMIC = Size.ZERO.withCosmic(CosmicPoints.of(Amount.of(300), "java", null));
    private static final Size USE_CASES = Size.ZERO.withUseCasePoints(
            new UseCasePoints(Amount.of(4), counts(1, 2, 3), counts(4, 5, 6), Amount.of(30)));

    private static ByComplexity counts(double simple, double average, double complex) {
        return new ByComplexity(Amount.of(simple), Amount.of(average), Amount.of(complex));
    }

    private static ProjectModule counted(String name, String language, LanguageTable table) {
        return ProjectModule.of(
                name,
                Size.ZERO.withFunctionPoints(FunctionPoints.of(200, language).withTable(table)));
    }

    @ParameterizedTest
    @CsvSource({
        "C, QSM, 39, 99, 333",
        "c#, QSM, 29, 59, 70",
        "C++, QSM, 25, 53, 80",
        "Focus, QSM, 45, 45, 45",
        "visualbasic, QSM, 20, 44, 60",
        "C, JONES, 128, 128, 128",
        "C#, JONES, 29, 59, 70",
        "Kotlin, JONES, 11.2, 53, 167.5",
        "TypeScript, QSM, 24.8, 53, 78.75"
    })
    void aLanguageHasItsTablesRatioOrElseQsms(
            String language, LanguageTable table, double low, double likely, double high) {
        assertThat(FunctionPointSizing.range(FunctionPoints.of(1, language).withTable(table), PARAMETERS))
                .isEqualTo(new Amount(low, likely, high));
    }

    @ParameterizedTest
    @CsvSource({"Python, JavaScript", "Go, Java", "Kotlin, Java", "TypeScript, JavaScript"})
    void aBorrowedRatioIsShownOnceAsAnAssumption(String language, String lender) {
        Estimate estimate =
                estimate(counted("A", language, LanguageTable.JONES), counted("B", language, LanguageTable.QSM));

        assertThat(estimate.warnings())
                .singleElement()
                .asString()
                .startsWith("Assumption: " + language)
                .contains("that of " + lender + " is borrowed");
    }

    @Test
    void onlyATableThatWasNotChosenIsAnAssumption() {
        Parameters own = PARAMETERS.toBuilder()
                .language(LanguageTable.JONES, "Python", 24)
                .build();
        ProjectModule python = counted("M", "Python", LanguageTable.JONES);

        assertThat(Sizing.measure(python.size(), own).sloc()).isEqualTo(4800);
        assertThat(Assumptions.of(Project.of("P", python), own)).isEmpty();
        assertThat(estimate(counted("M", "C#", LanguageTable.QSM)).warnings()).isEmpty();
        assertThat(estimate(counted("M", "C#", LanguageTable.JONES)).warnings())
                .singleElement()
                .asString()
                .contains("QSM's Function Point Languages Table");
    }

    @Test
    void cosmicPointsGoThroughFunctionPointsUnlessARatioIsGiven() {
        Figures low = (field, amount) -> field.endsWith("functionPointsPerPoint") ? amount.low() : amount.likely();
        Figures high = (field, amount) -> field.endsWith("functionPointsPerPoint") ? amount.high() : amount.likely();
        Estimate own = estimate(ProjectModule.of(
                "M",
                Size.ZERO.withCosmic(new CosmicPoints(
                        Amount.of(100), Amount.of(1), Amount.of(2), Amount.of(3), Amount.of(4), null, Amount.of(40)))));

        assertPrinted(
                "13515 17649 26871",
                Sizing.measure(COSMIC, PARAMETERS, low).sloc(),
                Sizing.measure(COSMIC, PARAMETERS).sloc(),
                Sizing.measure(COSMIC, PARAMETERS, high).sloc());
        assertThat(estimate(ProjectModule.of("M", COSMIC)).warnings())
                .singleElement()
                .asString()
                .startsWith("Assumption: a COSMIC point is 1.11 (0.85 to 1.69)");
        assertThat(own.sloc()).isEqualTo(4400);
        assertThat(own.warnings()).isEmpty();
        assertThatThrownBy(() ->
                        estimate(ProjectModule.of("M", COSMIC.withCosmic(CosmicPoints.of(Amount.ZERO, "Rust", null)))))
                .hasMessageContaining("modules[0].size.cosmic.language");
    }

    @Test
    void useCasesAndActorsHaveKarnersWeights() {
        assertThat(Sizing.measure(USE_CASES, PARAMETERS).sloc()).isEqualTo((4 + 5 + 20 + 45 + 4 + 10 + 18) * 30);
    }

    @Test
    void theyAreExplainedAndTheirRangesSimulated() {
        Project project = Project.of(
                "P",
                ProjectModule.of("A", USE_CASES.withCosmic(COSMIC.cosmic())),
                counted("B", "Go", LanguageTable.JONES));
        Explanation.Step size = Estimator.explain(project, Models.cocomo2000()).steps().stream()
                .filter(step -> step.name().equals("size"))
                .findFirst()
                .orElseThrow();
        Map<String, Double> parts = size.inputs();

        assertPrinted("17649 3180 20829", parts.get("COSMIC SLOC"), parts.get("use-case SLOC"), size.value());
        assertThat(MonteCarlo.simulate(project, Models.cocomo2000(), SimulationSettings.of(100, 1))
                        .sensitivity())
                .extracting(Influence::field)
                .contains(
                        "modules[0].size.cosmic.functionPointsPerPoint",
                        "modules[0].size.cosmic.slocPerFunctionPoint",
                        "modules[1].size.functionPoints.slocPerFunctionPoint");
    }
}
