package dev.cocomo.model.estimate;

import static dev.cocomo.model.Examples.estimate;
import static dev.cocomo.model.Examples.module;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.RatingRange;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    private static final ApplicationPoints COMPONENTS =
            new ApplicationPoints(List.of(), List.of(), Amount.of(3), Amount.ZERO, RatingRange.NOMINAL);
    private static final Size TRANSLATED =
            Size.ZERO.withAdapted(List.of(AdaptedCode.of(4800, 0, 0, 0).withTranslation(100, 2400)));

    @ParameterizedTest
    @CsvSource({"1999,under 2", "2000,", "2000000,", "2000001,over 2"})
    void theCalibratedSizesIncludeTheirEnds(double sloc, @Nullable String warning) {
        assertOnly(warning, estimate(ProjectModule.of("M", sloc)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RUSE VH, RELY H                                                 |
            RUSE VH, RELY N                                                 | RELY more than one level below
            RUSE N, RELY VL, DOCU VL                                        |
            RUSE H, DOCU N                                                  |
            RUSE H, DOCU L                                                  | DOCU too low
            RUSE VH, DOCU H                                                 |
            RUSE VH, DOCU N                                                 | DOCU too low
            RUSE XH                                                         |
            CPLX XH, TIME XH, STOR XH, ACAP VL, PCAP VL                     |
            CPLX XH, TIME XH, STOR XH, ACAP VL, PCAP VL, PCON VL            | tenfold
            CPLX VL, RELY VL, DOCU VL, ACAP VH, PCAP VH, PCON VH, APEX VH, TOOL VH, SITE XH          |
            CPLX VL, RELY VL, DOCU VL, ACAP VH, PCAP VH, PCON VH, APEX VH, TOOL VH, SITE XH, LTEX VH | tenfold
            """)
    void ratingsThatDoNotGoTogether(String ratings, @Nullable String warning) {
        assertOnly(warning, estimate(module("M", 10_000, ratings)));
    }

    @Test
    void translationAloneHasNoScheduleButIsWorkToBePaidFor() {
        ProjectModule translated = ProjectModule.of("T", TRANSLATED);
        ProjectModule priced = ProjectModule.of("M", 10_000).withLaborRate(1000);

        assertOnly("All of the effort is automatic translation", estimate(translated));
        assertOnly("\"T\" has no labour rate", estimate(priced, translated));
        assertOnly("\"Empty\" has no size", estimate(priced, ProjectModule.of("Empty", 0)));
        assertOnly("has no size", estimate(ProjectModule.of("Empty", 0)));
    }

    @Test
    void aSizeOfAnotherStageIsNotPassedOverInSilence() {
        Size points = Size.ZERO.withApplicationPoints(COMPONENTS);
        Size both = Size.ofSloc(10_000).withApplicationPoints(COMPONENTS);

        assertOnly(null, composed(points));
        assertOnly(null, composed(points.withPoints(Amount.ZERO)));
        for (Size size : List.of(both, points.withRevl(5), points.withPoints(Amount.of(8)))) {
            assertOnly("application points alone", composed(size));
        }
        assertOnly("count only at the application-composition stage", estimate(ProjectModule.of("M", both)));
    }

    @Test
    void earlyDesignUnderThe1997ModelSaysWhoseMultipliersItUsed() {
        Project late = Project.of("P", ProjectModule.of("M", 10_000));
        Project early = late.toBuilder().stage(Stage.EARLY_DESIGN).build();

        assertOnly("those of COCOMO II.2000 were used", Estimator.estimate(early, Models.cocomo1997()));
        assertOnly(null, Estimator.estimate(late, Models.cocomo1997()));
        assertOnly(null, estimate(early));
    }

    @Test
    void manyWarningsAreCountedUnlessThatWouldHideJustOne() {
        assertThat(ofEmptyModules(21)).hasSize(21).allMatch(warning -> warning.contains("has no size"));
        assertThat(ofEmptyModules(25)).hasSize(21).endsWith("There are 5 more warnings about modules.");
    }

    private static List<String> ofEmptyModules(int count) {
        return estimate(IntStream.range(0, count)
                        .mapToObj(i -> ProjectModule.of("M" + i, 0))
                        .toArray(ProjectModule[]::new))
                .warnings();
    }

    private static Estimate composed(Size size) {
        return estimate(Project.builder("P")
                .stage(Stage.APPLICATION_COMPOSITION)
                .module(ProjectModule.of("M", size))
                .build());
    }

    private static void assertOnly(@Nullable String warning, Estimate estimate) {
        if (warning == null) {
            assertThat(estimate.warnings()).isEmpty();
        } else {
            assertThat(estimate.warnings()).singleElement().asString().contains(warning);
        }
    }
}
