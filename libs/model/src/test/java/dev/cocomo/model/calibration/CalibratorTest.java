package dev.cocomo.model.calibration;

import static dev.cocomo.model.calibration.CalibrationMethod.ANALOGY;
import static dev.cocomo.model.calibration.CalibrationMethod.CONSTANT;
import static dev.cocomo.model.calibration.CalibrationMethod.DRIVERS;
import static dev.cocomo.model.calibration.CalibrationMethod.EXPONENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.ParametersBuilder;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.RatingRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CalibratorTest {

    private static final Model PUBLISHED = Models.cocomo2000();

    /** Model Definition Manual 2.1, table 59. User-defined drivers make each estimate without A the printed one. */
    @Test
    void reproducesTheManualsConstant() {
        double[] actuals = {1854.6, 258.5, 201.0, 58.9, 9661.0, 7021.3, 91.7, 689.7};
        double[] ksloc = {134.5, 132.0, 44.0, 3.6, 380.8, 980.0, 11.2, 61.6};
        double[] printed = {686.7, 94.3, 77.7, 20.3, 3338.8, 2753.5, 38.9, 301.1};
        List<Level> spare = List.of(Level.VL, Level.L, Level.H, Level.VH);
        ParametersBuilder parameters = PUBLISHED.parameters().toBuilder();
        List<ArchivedProject> archive = new ArrayList<>();
        for (int i = 0; i < actuals.length; i++) {
            Driver driver = i < 4 ? Driver.USR1 : Driver.USR2;
            Level level = spare.get(i % 4);
            parameters.multipliers(
                    DriverTable.POST_ARCHITECTURE, driver, Map.of(level, printed[i] / Math.pow(ksloc[i], 1.0997)));
            archive.add(ArchivedProject.of(
                    "p" + i,
                    Project.builder("Project " + i)
                            .module(ProjectModule.of("All", ksloc[i] * 1000).withRating(driver, RatingRange.of(level)))
                            .actuals(new Actuals(actuals[i], null, null))
                            .build()));
        }

        var result = Calibrator.calibrate(archive, PUBLISHED.withParameters(parameters.build()), CONSTANT)
                .result();

        assertThat(result.parameters().a()).isCloseTo(2.62, within(0.005));
        assertThat(result.parameters().c()).isEqualTo(3.67);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("C and D are unchanged"));
    }

    @Test
    void recoversTheConstantsThatMadeTheArchive() {
        Model truth = PUBLISHED.withParameters(PUBLISHED.parameters().withConstants(4.2, 0.83, 2.9, 0.33));
        var result = Calibrator.calibrate(InventedArchive.of(25, truth, 0, 1), PUBLISHED, EXPONENT)
                .result();

        assertThat(result.parameters().a()).isCloseTo(4.2, within(1e-9));
        assertThat(result.parameters().b()).isCloseTo(0.83, within(1e-9));
        assertThat(result.parameters().c()).isCloseTo(2.9, within(1e-9));
        assertThat(result.parameters().d()).isCloseTo(0.33, within(1e-9));
        assertThat(result.currentParameters()).isEqualTo(new Constants(2.94, 0.91, 3.67, 0.28));
        assertThat(result.warnings()).singleElement().asString().contains("more closely than real ones");
    }

    @Test
    void neitherTranslationNorScedDistortsTheConstants() {
        List<ArchivedProject> archive = new ArrayList<>();
        for (int ksloc = 10; ksloc <= 60; ksloc += 10) {
            boolean hurried = ksloc % 20 == 0;
            double unscheduledPm = 4.2 * Math.pow(ksloc, 0.83 + 0.1897);
            Size size = Size.ofSloc(1000.0 * ksloc)
                    .withAdapted(List.of(AdaptedCode.of(48_000, 0, 0, 0).withTranslation(100, 2400)));
            Project project = Project.builder("Project " + ksloc)
                    .module(ProjectModule.of("All", size))
                    .schedule(RatingRange.of(hurried ? "VL" : "N"))
                    .actuals(new Actuals(
                            unscheduledPm * (hurried ? 1.43 : 1) + 20,
                            2.9 * Math.pow(unscheduledPm, 0.33 + 0.03794) * (hurried ? 0.75 : 1),
                            null))
                    .build();
            archive.add(ArchivedProject.of("p" + ksloc, project));
        }

        var result = Calibrator.calibrate(archive, PUBLISHED, EXPONENT).result();

        Constants fitted = result.parameters();
        assertThat(new double[] {fitted.a(), fitted.b(), fitted.c(), fitted.d()})
                .containsExactly(new double[] {4.2, 0.83, 2.9, 0.33}, within(1e-9));
        assertThat(result.validation().meanAbsoluteLogError()).isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(CalibrationMethod.class)
    void aHeldOutEstimateIsWhatTheModelOfTheOtherProjectsSays(CalibrationMethod method) {
        List<ArchivedProject> archive = InventedArchive.of(20, Models.cocomo1997(), 0.3, 2);
        var options = new CalibrationOptions(method, method == ANALOGY ? List.of("unit") : List.of(), null, false);
        List<Residual> residuals = calibrate(archive, options).result().residuals();

        for (int left : new int[] {0, 7, 19}) {
            List<ArchivedProject> others = new ArrayList<>(archive);
            Project project = others.remove(left).project();
            assertThat(Estimator.estimate(project, calibrate(others, options).model())
                            .mostLikely()
                            .effortPm())
                    .isCloseTo(residuals.get(left).heldOutEffortPm(), withinPercentage(1e-6));
        }
    }

    @Test
    void flagsADriverThatTheArchiveReverses() {
        var backwards = Map.of(Level.VL, 1.3, Level.L, 1.15, Level.H, 0.87, Level.VH, 0.75);
        Model truth = PUBLISHED.withParameters(PUBLISHED.parameters().toBuilder()
                .multipliers(DriverTable.POST_ARCHITECTURE, Driver.RELY, backwards)
                .build());

        var result = Calibrator.calibrate(InventedArchive.of(60, truth, 0.05, 3), PUBLISHED, DRIVERS)
                .result();

        assertThat(result.drivers())
                .filteredOn(DriverChange::reversed)
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.driver()).isEqualTo("RELY");
                    assertThat(change.values().get(Level.VH)).isCloseTo(0.75, within(0.05));
                });
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("reverses RELY"));
    }

    @Test
    void analogyLearnsStrataAndNamesSimilarProjects() {
        List<ArchivedProject> archive = InventedArchive.of(45, PUBLISHED, 0.05, 4).stream()
                .map(one -> one.project().tags().containsValue("unit 0") ? InventedArchive.scaled(one, 2) : one)
                .toList();
        Model model = calibrate(archive, new CalibrationOptions(ANALOGY, List.of("UNIT"), null, false))
                .model();
        Project slow = archive.get(0).project();
        Project usual = slow.toBuilder().tag("unit", "Unit 1").build();

        Estimate estimate = Estimator.estimate(slow, model);

        assertThat(estimate.mostLikely().effortPm()
                        / Estimator.estimate(usual, model).mostLikely().effortPm())
                .isCloseTo(2, within(0.15));
        assertThat(estimate.analogy().similarProjects()).hasSize(3);
        assertThat(estimate.analogy().similarProjects().get(0).name()).isEqualTo("Project 0");
        assertThat(Estimator.explain(slow, model).steps())
                .anyMatch(step -> step.name().equals("analogy factor")
                        && step.value() == estimate.analogy().factor());
    }

    @Test
    void aLongArchiveLearnsTheIntervalOfItsNoise() {
        var result = Calibrator.calibrate(InventedArchive.of(4000, PUBLISHED, 0.4, 5), PUBLISHED, CONSTANT)
                .result();

        // 80% of a normal distribution lies within 1.2816 deviations.
        assertThat(result.interval().highFactor()).isCloseTo(Math.exp(1.2816 * 0.4), withinPercentage(3));
        assertThat(result.interval().lowFactor()).isCloseTo(Math.exp(-1.2816 * 0.4), withinPercentage(3));
        assertThat(result.validation().intervalCoverage()).isCloseTo(0.8, within(0.01));
    }

    @Test
    void analogyKeepsTheNewestThousand() {
        List<ArchivedProject> archive = InventedArchive.of(1003, PUBLISHED, 0, 6);

        Selection selection =
                Selection.of(archive, Baseline.of(PUBLISHED), Progress.IGNORED).forMethod(ANALOGY);

        assertThat(selection.skipped()).extracting(skipped -> skipped.id()).containsExactly("p0", "p1", "p2");
        assertThat(new Cautions(ANALOGY).projects(selection).list().get(0)).contains("newest 1,000 of 1,003");
    }

    @Test
    void refittingOnTheSameProjectsIsNoImprovement() {
        List<ArchivedProject> archive = InventedArchive.of(20, Models.cocomo1997(), 0.3, 7);
        Calibration first = Calibrator.calibrate(archive, PUBLISHED, DRIVERS);
        Map<String, Double> seen =
                first.result().residuals().stream().collect(Collectors.toMap(Residual::id, Residual::heldOutFactor));

        var again = Calibrator.calibrate(
                        archive,
                        new Baseline(first.model(), PUBLISHED.parameters(), seen),
                        CalibrationOptions.of(DRIVERS),
                        Progress.IGNORED)
                .result();

        assertThat(again.improvement()).isCloseTo(0, within(1e-9));
        assertThat(again.validation()).isEqualTo(first.result().validation());
    }

    @Test
    void harderTestsHoldOutGroupsAndTheFuture() {
        List<ArchivedProject> archive = InventedArchive.of(30, PUBLISHED, 0, 8).stream()
                .map(one -> one.project().tags().containsValue("unit 0") ? InventedArchive.scaled(one, 4) : one)
                .toList();

        var result = calibrate(archive, new CalibrationOptions(CONSTANT, List.of(), "unit", true))
                .result();

        // Unit 0 is predicted from the other two and is out by 4; each of those is out by 2.
        assertThat(result.groupedValidation().validation().meanAbsoluteLogError())
                .isCloseTo((Math.log(4) + 2 * Math.log(2)) / 3, within(1e-9));
        assertThat(result.chronologicalValidation().validation().projectCount()).isEqualTo(20);
    }

    @Test
    void groupingByRatingsPredictsNoProjectFromItsTwin() {
        List<ArchivedProject> archive = new ArrayList<>(InventedArchive.tenKslocTimes(1, 1));
        for (ArchivedProject slow : InventedArchive.tenKslocTimes(3, 3)) {
            archive.add(ArchivedProject.of("slow-" + slow.id(), slow.project().withSchedule(RatingRange.of("H"))));
        }

        var grouped = calibrate(archive, new CalibrationOptions(CONSTANT, List.of(), "ratings", false))
                .result()
                .groupedValidation();

        assertThat(grouped.foldCount()).isEqualTo(2);
        assertThat(grouped.validation().meanAbsoluteLogError()).isCloseTo(Math.log(3), within(1e-9));
        assertThat(grouped.validation().intervalCoverage()).isNull();
    }

    @Test
    void flagsOutliersAndLeavesOutWhatIsExcluded() {
        List<ArchivedProject> archive = new ArrayList<>(InventedArchive.of(20, PUBLISHED, 0.05, 9));
        archive.set(3, InventedArchive.scaled(archive.get(3), 5));
        archive.set(4, InventedArchive.scaled(archive.get(4), 50).withExclusion("hours booked twice"));

        var result = Calibrator.calibrate(archive, PUBLISHED, CONSTANT).result();

        assertThat(result.residuals())
                .filteredOn(Residual::outlier)
                .extracting(Residual::id)
                .containsExactly("p3");
        assertThat(result.skipped())
                .singleElement()
                .satisfies(one -> assertThat(one.reason()).contains("twice"));
    }

    @Test
    void warnsOfFewProjectsAndOfAnArchiveThatNothingFits() {
        var result = Calibrator.calibrate(InventedArchive.of(8, PUBLISHED, 2, 10), PUBLISHED, DRIVERS)
                .result();

        assertThat(result.fits()).isFalse();
        assertThat(String.join(" ", result.warnings())).contains("Neither this method", "Too few projects");
    }

    @Test
    void refusesWhatCannotBeFitted() {
        List<ArchivedProject> archive = InventedArchive.of(6, PUBLISHED, 0.1, 11);

        assertThatThrownBy(() -> Calibrator.calibrate(archive.subList(0, 1), PUBLISHED, CONSTANT))
                .hasMessageContaining("at least 2");
        assertThatThrownBy(() -> calibrate(archive, new CalibrationOptions(ANALOGY, List.of("untit"), null, false)))
                .hasMessageContaining("did you mean unit?");
    }

    @Test
    void progressOnlyRisesAndCanCancel() {
        List<ArchivedProject> archive = InventedArchive.of(12, PUBLISHED, 0.1, 12);
        var options = new CalibrationOptions(ANALOGY, List.of(), "unit", true);
        List<Double> fractions = new ArrayList<>();

        Calibrator.calibrate(
                archive, Baseline.of(PUBLISHED), options, fraction -> fractions.add(Math.rint(fraction * 1e9)));

        assertThat(fractions).isSorted().endsWith(1e9);
        assertThatThrownBy(() -> Calibrator.calibrate(archive, Baseline.of(PUBLISHED), options, fraction -> {
                    if (fraction > 0.5) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    private static Calibration calibrate(List<ArchivedProject> archive, CalibrationOptions options) {
        return Calibrator.calibrate(archive, Baseline.of(PUBLISHED), options, Progress.IGNORED);
    }
}
