package dev.cocomo.model.sizing;

import static dev.cocomo.model.Examples.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.Examples;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Complexity;
import dev.cocomo.model.project.CountedFunction;
import dev.cocomo.model.project.FunctionCounts;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizingTest {
    private static Measure measure(Size size) {
        return Sizing.measure(size, Models.cocomo2000().parameters());
    }

    private static double sloc(AdaptedCode code) {
        return measure(Size.ZERO.withAdapted(List.of(code))).sloc();
    }

    private static double sloc(FunctionPoints points) {
        return measure(Size.ZERO.withFunctionPoints(points)).sloc();
    }

    @Test
    void aboveAnAafOf50UnderstandingIsAddedAndNotMultiplied() {
        assertSame(sloc(AdaptedCode.of(1000, 80, 80, 80)), 10 * (4 + 80 + 30 * 0.4));
    }

    @Test
    void unmodifiedCodeNeedNotBeUnderstood() {
        assertSame(sloc(AdaptedCode.of(1000, 0, 0, 50)), 10 * (4 + 15));
    }

    @Test
    void translatedLinesLeaveTheSizeAndBecomeEffort() {
        Measure measure = measure(
                Size.ZERO.withAdapted(List.of(AdaptedCode.of(12_000, 10, 10, 10).withTranslation(80, 2400))));

        assertSame(measure.sloc(), 2400 * 0.164);
        assertSame(measure.translationPm(), 4);
        assertSame(measure.deliveredSloc(), 12_000);
    }

    @Property(tries = 100, seed = "4")
    void theAamBranchesMeet(@ForAll @DoubleRange(max = 50) double su, @ForAll @DoubleRange(max = 1) double unfm) {
        double below = sloc(AdaptedCode.of(1000, 49.999999, 50, 50).withUnderstanding(su, 4, unfm));
        double above = sloc(AdaptedCode.of(1000, 50.000001, 50, 50).withUnderstanding(su, 4, unfm));

        assertThat(above).isGreaterThan(below).isCloseTo(below, within(1e-4));
    }

    @Test
    void functionPointsAreTheSumOfTotalCountsAndFunctions() {
        FunctionPoints points = FunctionPoints.of(10, "c++")
                .withCounts(Map.of(
                        FunctionType.ILF, FunctionCounts.of(1, 2, 3), FunctionType.EO, FunctionCounts.of(0, 1, 0)))
                .withFunctions(List.of(new CountedFunction(null, FunctionType.EIF, 51, 2)));

        assertSame(sloc(points), (10 + 7 + 20 + 45 + 5 + 10) * 53);
        assertSame(sloc(points.withTable(LanguageTable.DAVID)), 97 * 80);
        assertSame(sloc(FunctionPoints.of(10, 31.5)), 315);
    }

    @ParameterizedTest
    @CsvSource({
        "ILF,50,1,LOW",
        "ILF,51,1,AVERAGE",
        "ILF,19,5,LOW",
        "EIF,20,2,AVERAGE",
        "EIF,20,6,HIGH",
        "EO,19,1,LOW",
        "EO,6,3,AVERAGE",
        "EQ,6,4,HIGH",
        "EQ,20,0,AVERAGE",
        "EI,4,2,LOW",
        "EI,5,2,AVERAGE",
        "EI,5,3,HIGH",
        "EI,16,1,AVERAGE"
    })
    void classifiesFunctionsAtTheEdgesOfTheBands(FunctionType type, int elements, int files, Complexity expected) {
        assertThat(new CountedFunction(null, type, elements, files).complexity())
                .isEqualTo(expected);
    }

    @Test
    void anUnknownLanguageSaysWhereToPutARatio() {
        Project project =
                Project.of("P", ProjectModule.of("M", Size.ZERO.withFunctionPoints(FunctionPoints.of(1, "VBScript"))));

        assertThatThrownBy(() -> Examples.estimate(project))
                .hasMessageContainingAll(
                        "modules[0].size.functionPoints.language", "slocPerFunctionPoint", "set table to david");
    }

    @Test
    void trackerPointsAddToTypedOnes() {
        Size size =
                Size.ofSloc(100).withRevl(50).withSlocPerPoint(Amount.of(120)).withPoints(new Amount(1, 2, 4));
        Project project = Project.of("P", ProjectModule.of("M", size)).plusPoints(Map.of("M", 3.0, "Gone", 9.0));

        assertSame(Examples.estimate(project).sloc(), (100 + 5 * 120) * 1.5);
    }
}
