package dev.cocomo.formats.archive;

import static dev.cocomo.model.calibration.CalibrationMethod.ANALOGY;
import static dev.cocomo.model.calibration.CalibrationMethod.CONSTANT;
import static dev.cocomo.model.calibration.CalibrationMethod.EXPONENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.archive.ArchiveReading.ColumnReading;
import dev.cocomo.formats.json.ModelFile;
import dev.cocomo.model.calibration.Accuracy;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.calibration.Baseline;
import dev.cocomo.model.calibration.Calibration;
import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.CalibrationOptions;
import dev.cocomo.model.calibration.Calibrator;
import dev.cocomo.model.calibration.Progress;
import dev.cocomo.model.parameters.Models;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The PROMISE data sets. The expected figures come from an independent implementation of the same formulas. */
class PublicArchivesTest {

    @ParameterizedTest
    @CsvSource({
        "nasa93-dem.arff, 93, kloc, ksloc, effort, person-months",
        "coc81.george.csv, 63, kloc, ksloc, effort, person-months",
        "nasa93.arff, 93, equivphyskloc, ksloc, act_effort, person-months",
        "nasa93.suneeta.csv, 93, equivphyskloc, ksloc, act_effort, person-months",
        "cocomo81.arff, 63, loc, ksloc, actual, person-months",
        "cocomo81.dup491.csv, 63, loc, ksloc, actual, person-months",
        "kemerer.arff, 15, KSLOC, ksloc, EffortMM, person-months",
        "china.arff, 499, AFP, function-points, Effort, hours",
        "desharnais.arff, 81, PointsNonAjust, function-points, Effort, hours"
    })
    void everyFileImportsWithoutOptions(
            String file, int count, String size, String sizeUnit, String effort, String effortUnit) {
        ArchiveReading reading = read(file);

        assertThat(reading.refused()).isEmpty();
        assertThat(reading.projects())
                .hasSize(count)
                .extracting(ArchivedProject::id)
                .doesNotHaveDuplicates();
        assertThat(reading.columns())
                .contains(new ColumnReading(size, "size", sizeUnit), new ColumnReading(effort, "effort", effortUnit));
    }

    @ParameterizedTest
    @CsvSource({"nasa93.arff, nasa93.suneeta.csv", "cocomo81.arff, cocomo81.dup491.csv"})
    void theSameRowsInAnotherFormatHaveTheSameIds(String one, String other) {
        assertThat(ids(one)).isEqualTo(ids(other));
    }

    @ParameterizedTest
    @CsvSource({
        "nasa93-dem.arff, CONSTANT, 0.51, 0.29, 0.442",
        "nasa93-dem.arff, EXPONENT, 0.47, 0.31, 0.455",
        "nasa93-dem.arff, DRIVERS, 0.54, 0.26, 0.420",
        "nasa93-dem.arff, ANALOGY, 0.62, 0.22, 0.381",
        "coc81.george.csv, CONSTANT, 0.38, 0.40, 0.436",
        "coc81.george.csv, EXPONENT, 0.40, 0.39, 0.420",
        "coc81.george.csv, DRIVERS, 0.48, 0.31, 0.384",
        "coc81.george.csv, ANALOGY, 0.49, 0.33, 0.381"
    })
    void leaveOneOutAccuracy(String file, CalibrationMethod method, double pred30, double median, double logError) {
        var result = calibrate(file, method).result();
        Accuracy accuracy = result.validation();

        assertThat(accuracy.pred30()).isCloseTo(pred30, within(0.0051));
        assertThat(accuracy.medianRelativeError()).isCloseTo(median, within(0.0051));
        assertThat(accuracy.meanAbsoluteLogError()).isCloseTo(logError, within(0.00051));
        assertThat(accuracy.intervalCoverage()).isBetween(0.75, 0.88);
        assertThat(result.modelIntervalCoverage()).isBetween(0.75, 0.88);
    }

    @ParameterizedTest
    @CsvSource({
        "nasa93-dem.arff, 4.4060, 5.2929, 0.8610, 0.579, 0.24",
        "coc81.george.csv, 3.5831, 2.6482, 1.0037, 0.449, 0.30"
    })
    void constants(String file, double a, double freeA, double freeB, double uncalibrated, double inClassicRange) {
        var constant = calibrate(file, CONSTANT).result();
        var free = calibrate(file, EXPONENT).result().parameters();

        assertThat(constant.parameters().a()).isCloseTo(a, within(1e-4));
        assertThat(free.a()).isCloseTo(freeA, within(1e-4));
        assertThat(free.b()).isCloseTo(freeB, within(1e-4));
        assertThat(constant.currentValidation().meanAbsoluteLogError()).isCloseTo(uncalibrated, within(0.00051));
        assertThat(constant.currentValidation().classicRangeCoverage()).isCloseTo(inClassicRange, within(0.0051));
    }

    @Test
    void holdingOutTwinsIsHarder() {
        var options = new CalibrationOptions(ANALOGY, List.of(), CalibrationOptions.BY_RATINGS, false);
        var grouped = Calibrator.calibrate(
                        read("nasa93-dem.arff").projects(), Baseline.of(Models.cocomo2000()), options, Progress.IGNORED)
                .result()
                .groupedValidation();

        assertThat(grouped.foldCount()).isEqualTo(55);
        assertThat(grouped.validation().meanAbsoluteLogError()).isCloseTo(0.459, within(0.00051));
        assertThat(grouped.validation().intervalCoverage()).isCloseTo(0.77, within(0.0051));
    }

    @Test
    void anAnalogyModelSurvivesItsFile() {
        var model = calibrate("coc81.george.csv", ANALOGY).model();

        assertThat(ModelFile.read(ModelFile.write(model))).isEqualTo(model);
    }

    private static List<String> ids(String file) {
        return read(file).projects().stream().map(ArchivedProject::id).toList();
    }

    private static Calibration calibrate(String file, CalibrationMethod method) {
        return Calibrator.calibrate(read(file).projects(), Models.cocomo2000(), method);
    }

    private static ArchiveReading read(String file) {
        return ArchiveReader.read(Samples.bytes("archives/" + file), ArchiveOptions.DETECT);
    }
}
