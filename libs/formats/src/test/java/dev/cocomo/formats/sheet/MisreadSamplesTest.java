package dev.cocomo.formats.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.archive.ArchiveOptions;
import dev.cocomo.formats.archive.ArchiveReader;
import dev.cocomo.formats.project.FileContent;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.Calibrator;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shared samples of sheets that are easy to misread, with the figures that come with them. */
class MisreadSamplesTest {
    private static byte[] sample(String name) {
        return Samples.bytes("misread/tables/" + name);
    }

    @ParameterizedTest
    @CsvSource({
        "02b-units-row-rate.csv, 12000, 412209", "02c-units-row-size.csv, 225250, 0", "03a-cloc.md, 6000, 0",
        "03b-total-row.csv, 10000, 0", "04-fp-and-derived-sloc.csv, 15900, 0", "06-cloc-diff.csv, 400, 0",
        "07-cloc-diff-by-file.json, 400, 0", "08-cloc-comma-in-name.csv, 3700, 0", "10a-gocloc.json, 5000, 0",
        "10b-sonar-measures.csv, 20000, 0", "12a-cloc-plain.txt, 5500, 0", "12b-scc-plain.txt, 4061, 0",
        "12c-tokei-plain.txt, 2840, 0", "12d-cloc-by-file-by-lang.csv, 3000, 0", "12e-ucc-per-file.csv, 2500, 0",
        "13b-drivers-under-groups.csv, 10000, 0", "13c-percent-project.csv, 10000, 0",
                "13d-odd-suggestions.csv, 10000, 0"
    })
    void estimates(String name, double sloc, double cost) {
        FileContent content = ProjectReader.read(sample(name), ReadOptions.DEFAULT);
        Estimate estimate = Estimator.estimate(content.project(), Models.cocomo2000());

        assertThat(estimate.sloc()).isEqualTo(sloc);
        assertThat(estimate.mostLikely().cost()).isCloseTo(cost, within(0.5));
        assertThat(content.notes()).noneMatch(note -> note.contains("did you mean"));
    }

    @ParameterizedTest
    @CsvSource({
        "01b-fp-in-heading.csv, 0.665",
        "02a-units-row-archive.csv, 0.665",
        "05-archive-with-adapted-code.csv, 2.94"
    })
    void calibrates(String name, double a) {
        var projects = ArchiveReader.read(sample(name), ArchiveOptions.DETECT).projects();

        assertThat(Calibrator.calibrate(projects, Models.cocomo2000(), CalibrationMethod.CONSTANT)
                        .result()
                        .parameters()
                        .a())
                .isCloseTo(a, within(0.0005));
    }

    @ParameterizedTest
    @CsvSource({
        "01a-points-and-hours.csv, A about 6.289, A about 0.665",
        "09-group-header.csv, sizeColumn, Actual effort"
    })
    void asks(String name, String one, String other) {
        byte[] file = sample(name);

        assertThatThrownBy(() -> ArchiveReader.read(file, ArchiveOptions.DETECT))
                .hasMessageContainingAll(one, other);
    }
}
