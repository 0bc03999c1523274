package dev.cocomo.model.comparison;

import static dev.cocomo.model.Examples.assertSame;
import static dev.cocomo.model.Examples.module;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.Examples;
import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Model MODEL = Models.cocomo2000();
    private static final double BASE_PM = 2.94 * Math.pow(10, 1.0997);
    private static final Project BASE = Project.of("P", module("M", 10_000, "").withLaborRate(100));

    private static List<Contribution> causes(Project after, Model model) {
        return Comparison.of(BASE, MODEL, after, model).causes();
    }

    private static Project with(ProjectModule module) {
        return BASE.withModules(List.of(module.withLaborRate(100)));
    }

    @Test
    void aSingleChangeHasASingleCause() {
        Model doubled =
                MODEL.withParameters(MODEL.parameters().toBuilder().a(5.88).build());
        Map<String, List<Contribution>> cases = Map.of(
                "Size", causes(Project.of("P", BASE.modules().get(0), module("New", 500, "CPLX XH")), MODEL),
                "RELY", causes(with(module("Renamed", 10_000, "RELY H")), MODEL),
                "Scale factors",
                        causes(
                                BASE.toBuilder()
                                        .scaleFactor(ScaleFactor.TEAM, "L")
                                        .build(),
                                MODEL),
                "Schedule (SCED)", causes(BASE.withSchedule(RatingRange.of("L")), MODEL),
                "Hours per person-month",
                        causes(BASE.toBuilder().hoursPerPersonMonth(140.0).build(), MODEL),
                "Labour rates", causes(Project.of("P", module("M", 10_000, "")), MODEL),
                "Model", causes(BASE, doubled));

        cases.forEach((label, causes) ->
                assertThat(causes).extracting(Contribution::label).containsExactly(label));
        assertThat(causes(BASE, MODEL)).isEmpty();
    }

    @Test
    void twoDriversShareTheirJointEffectByTheirLogarithms() {
        List<Contribution> causes = causes(with(module("M", 10_000, "CPLX XH, ACAP H")), MODEL);
        double change = BASE_PM * (1.74 * 0.85 - 1);

        assertThat(causes).extracting(Contribution::driver).containsExactly("CPLX", "ACAP");
        assertSame(causes.get(0).effortPm(), change * Math.log(1.74) / Math.log(1.74 * 0.85));
        assertSame(causes.get(1).cost(), 100 * change * Math.log(0.85) / Math.log(1.74 * 0.85));
    }

    /** The largest part takes up any remainder, so the test of the method is that reversal mirrors every part. */
    @Property(tries = 200, seed = "8")
    void partsAddUpAndReverseWithTheComparison(@ForAll long first, @ForAll long second, @ForAll boolean recalibrated) {
        Model other = recalibrated ? Models.cocomo1997() : MODEL;
        Comparison forward = Comparison.of(Examples.random(first), MODEL, Examples.random(second), other);
        Comparison back = Comparison.of(Examples.random(second), other, Examples.random(first), MODEL);

        assertSame(forward.causes().stream().mapToDouble(Contribution::effortPm).sum(), forward.effortChangePm());
        assertSame(forward.causes().stream().mapToDouble(Contribution::cost).sum(), forward.costChange());
        Map<String, Double> mirrored =
                back.causes().stream().collect(Collectors.toMap(Contribution::label, Contribution::effortPm));
        forward.causes()
                .forEach(part -> assertThat(-mirrored.get(part.label())).isCloseTo(part.effortPm(), within(1e-6)));
    }

    @Property(tries = 200, seed = "9")
    void theLogarithmsLeaveNoRemainder(@ForAll long first, @ForAll long second) {
        Side before = new Side(Examples.random(first), MODEL);
        Side after = new Side(Examples.random(second), Models.cocomo1997());
        Assume.that(before.isComposed() == after.isComposed());

        double logs = new LogChanges(before, after)
                .of(0, 0).values().stream().mapToDouble(Double::doubleValue).sum();

        assertSame(logs, Math.log(after.equationPm(0) / before.equationPm(0)));
    }

    @Test
    void listsTheParametersThatDiffer() {
        Parameters changed = MODEL.parameters().toBuilder()
                .multipliers(DriverTable.POST_ARCHITECTURE, Driver.USR1, Map.of(Level.H, 1.2))
                .language(LanguageTable.JONES, "Rust", 40)
                .build();

        assertThat(ModelComparison.of(MODEL, MODEL.withParameters(changed)).differences())
                .containsExactly(
                        new ModelComparison.Difference("postArchitecture.USR1.H", 1.0, 1.2),
                        new ModelComparison.Difference("languages.jones.Rust", null, 40.0));
    }
}
