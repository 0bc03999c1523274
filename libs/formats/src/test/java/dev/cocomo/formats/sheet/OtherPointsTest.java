package dev.cocomo.formats.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.formats.archive.ArchiveOptions;
import dev.cocomo.formats.archive.ArchiveReader;
import dev.cocomo.formats.archive.ArchiveReading;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.Calibrator;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.UseCasePoints;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Invented sheets, with a slash between rows. 300 COSMIC points of Java are 300 x 1.11 x 53 lines. The use-case figures
 * 48.471, 1.07 and 0.755 are those of a published report of 60 unadjusted points.
 */
class OtherPointsTest {
    private static byte[] bytes(String rows) {
        return rows.replace(" / ", "\n").getBytes(UTF_8);
    }

    private static Map<String, String> options(String option) {
        return option == null ? Map.of() : Map.of(option.split("=", 2)[0], option.split("=", 2)[1]);
    }

    private static Project modules(String rows, String option) {
        return ProjectReader.read(bytes(rows), ReadOptions.from(options(option)::get))
                .project();
    }

    private static double sloc(Project project) {
        return Estimator.estimate(project, Models.cocomo2000()).sloc();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Module,CFP,Language / A,300,Java                               |                                | 17649
            Module,COSMIC points / A,300                                   | language=kotlin                | 17649
            Module,Size (COSMIC),SLOC per CFP / A,300,40                   |                                | 12000
            Module,CFP,SLOC per FP / A,300,40                              |                                | 13320
            Module,CFP,Language / A,300,Ada 83                             |                                | 23643
            Module,CFP / A,300                                             | slocPerFunctionPoint=40        | 12000
            Module,Moves,Language / A,300,Java                             | columns=Moves=size:cosmic-points | 17649
            Module,Size,Unit,Language / A,300,CFP,Java / B,100,FP,Java     |                                | 22949
            Module,SLOC,CFP,Language / A,1000,, / B,,300,Java              |                                | 18649
            Module,FP,SLOC per CFP,Language / A,100,7,Java                 |                                | 5300
            Module,FP,Language / A,100,Python / B,100,C#                   |                                | 11200
            Module,FP,Language,Language table / A,100,C,QSM                |                                | 9900
            Module,UUCP,SLOC per UCP / A,60,50                             |                                | 3000
            Module,Use case points,Lines per use-case point / A,60,50      |                                | 3000
            Module,UCP,TCF,ECF / A,48.471,1.07,0.755                       | slocPerFunctionPoint=50        | 3000
            Module,UCP,UUCP,TCF,ECF,SLOC per UCP / A,48,60,1.07,0.755,50   | columns=UUCP=size:use-case-points | 3000
            Module,UAW,UUCW,TCF,ECF,SLOC per UCP / A,10,50,1.07,0.755,50   |                                | 3000
            Module,SLOC,UCP,Use cases / A,4000,60,9                        |                                | 4000
            Module,UUCP,FP,Language / A,60,100,Java                        |                                | 5300
            """)
    void modulesAreSizedInTheKindOfPointThatTheSheetNames(String rows, String option, double sloc) {
        assertThat(sloc(modules(rows, option))).isCloseTo(sloc, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Module,UUCP,Language / A,60,Java / B,5,Java            | add a column SLOC per UCP
            Module,CFP / A,300                                     | turn 300 COSMIC points into lines
            Module,CFP,UUCP,Language / A,300,,Java / B,,60,        | has no size under 'CFP'
            Module,CFP,Language / A,-3,Java                        | row 2, column CFP
            Module,UCP,TCF,ECF,SLOC per UCP / A,48,47,21.5,50      | row 2, column TCF
            """)
    void nothingIsMadeUpForAModule(String rows, String message) {
        assertThatThrownBy(() -> modules(rows, null)).hasMessageContaining(message);
    }

    @Test
    void aSubsystemThatIsTypedAgainInAnotherCaseIsTheSame() {
        assertThat(modules("Subsystem,Module,SLOC / Back,A,4000 / BACK,B,5000", null)
                        .modules())
                .extracting(ProjectModule::subsystem)
                .containsExactly("Back", "Back");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Project,COSMIC_FP,Language,PM / A,300,Java,60     |                          | 17649 | 1.11 function points
            Project,CFP,PM / A,300,60                         |                          | 24000 | as 80 lines
            Project,Size,PM / A,300,60                        | sizeUnit=cosmic-points   | 24000 | as 80 lines
            Project,UUCP,PM / A,300,60                        |                          | 10500 | no measurement
            Project,UAW,UUCW,Real_Effort_Person_Hours / A,10,290,7000 | slocPerFunctionPoint=50 | 15000 | was added
            Project,FP,Language,PM / A,100,C#,20              |                          | 5900  | QSM
            """)
    void archivesAreSizedInThemToo(String rows, String option, double sloc, String note) {
        ArchiveReading reading = ArchiveReader.read(bytes(rows), ArchiveOptions.from(options(option)));

        assertThat(sloc(reading.projects().get(0).project())).isCloseTo(sloc, within(1e-6));
        assertThat(reading.assumptions()).anyMatch(each -> each.contains(note));
    }

    @Test
    void anArchiveThatAlsoCountsLinesGetsNoMadeUpRatio() {
        ArchiveReading reading =
                ArchiveReader.read(bytes("Project,SLOC,UUCP,PM / A,9000,,30 / B,,300,60"), ArchiveOptions.DETECT);

        assertThat(reading.refused()).singleElement().asString().contains("SLOC per UCP");
    }

    @ParameterizedTest
    @CsvSource({"10", "200"})
    void calibrationInUseCasePointsGivesTheSameEffortAtAnyRatio(int ratio) {
        String rows = IntStream.rangeClosed(1, 12)
                .mapToObj(i -> "P" + i + "," + 100 * i + "," + 20 * 100 * i)
                .collect(Collectors.joining(" / ", "Project,UUCP,Hours / ", ""));
        ArchiveReading reading =
                ArchiveReader.read(bytes(rows), ArchiveOptions.from(options("slocPerFunctionPoint=" + ratio)));
        Model model = Calibrator.calibrate(reading.projects(), Models.cocomo2000(), CalibrationMethod.EXPONENT)
                .model();
        Size size = Size.ZERO.withUseCasePoints(UseCasePoints.of(Amount.of(380), Amount.of(ratio)));

        assertThat(Estimator.estimate(Project.of("Next", ProjectModule.of("M", size)), model)
                        .mostLikely()
                        .effortPm())
                .isCloseTo(380 * 20 / 152.0, within(0.05));
    }
}
