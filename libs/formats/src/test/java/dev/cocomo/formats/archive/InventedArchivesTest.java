package dev.cocomo.formats.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.archive.ArchiveReading.ColumnReading;
import dev.cocomo.model.calibration.Calibration;
import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.Calibrator;
import dev.cocomo.model.parameters.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented files in the shapes of the public data sets. */
class InventedArchivesTest {

    /** A is the geometric mean of effort / (KSLOC^1.0997 x multipliers), at 80 lines a point and 152 hours a month. */
    @ParameterizedTest
    @CsvSource({
        "words.arff, kloc, ksloc, effort, person-months, 3.3303",
        "numbers.csv, kloc, ksloc, effort, person-months, 3.3303",
        "function-points.arff, AFP, function-points, Effort, hours, 2.8627"
    })
    void importsWithoutOptionsAndCalibrates(
            String file, String size, String sizeUnit, String effort, String effortUnit, double a) {
        ArchiveReading reading = ArchiveReader.read(Samples.invented("archives/" + file), ArchiveOptions.DETECT);
        Calibration fit = Calibrator.calibrate(reading.projects(), Models.cocomo2000(), CalibrationMethod.CONSTANT);

        assertThat(reading.projects()).hasSize(6);
        assertThat(reading.columns())
                .contains(new ColumnReading(size, "size", sizeUnit), new ColumnReading(effort, "effort", effortUnit));
        assertThat(fit.result().parameters().a()).isCloseTo(a, within(1e-4));
    }
}
