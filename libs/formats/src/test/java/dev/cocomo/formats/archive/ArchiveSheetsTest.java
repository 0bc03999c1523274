package dev.cocomo.formats.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Models;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented sheets, with a slash between rows. A point with no language is 80 lines, and a person-month 152 hours. */
class ArchiveSheetsTest {
    private static ArchiveReading read(String rows, Map<String, String> options) {
        return ArchiveReader.read(rows.replace(" / ", "\n").getBytes(UTF_8), ArchiveOptions.from(options));
    }

    private static void assertFirst(ArchiveReading reading, double sloc, double pm) {
        assertThat(Estimator.estimate(reading.projects().get(0).project(), Models.cocomo2000())
                        .sloc())
                .isCloseTo(sloc, within(1e-6));
        assertThat(reading.projects().get(0).actualEffortPm()).isCloseTo(pm, within(1e-9));
    }

    /** In the last, 10,000 lines with AAF 30 and neither SU nor AA add 3,000, and REVL adds a tenth. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Project,Size,Effort / ,FP,hours / A,250,3040                            | 20000 | 20
            Project,IFPUG_FP,Effort / A,250,3040                                    | 20000 | 20
            Project,KSLOC,Effort (1000 h) / A,20,3.04                               | 20000 | 20
            Project,KSLOC,Effort / ,,thousands of hours / A,20,3.04                 | 20000 | 20
            AdjFP,RawFPcounts,PM / 300,250,20                                       | 20000 | 20
            About,,Effort, / Id,SLOC,Estimated hours,Actual hours / 1,20000,9,3040  | 20000 | 20
            Project,SLOC,Effort (PM), / ,,Planned,Actual / A,20000,11,20            | 20000 | 20
            Project,SLOC,Dev hours,Total hours / A,20000,1000,3040                  | 20000 | 20
            Project,KSLOC,Effort,Effort unit / A,20,380,person-days                 | 20000 | 20
            Project,KSLOC,Effort,Unit / A,20,3040,hours / B,9,30,PM                 | 20000 | 20
            Project,Size,Unit,PM / A,250,FP,20 / B,9,KSLOC,30                       | 20000 | 20
            Effort is in person-days / Project,KSLOC,Effort / A,20,380              | 20000 | 20
            Projekt,KLOC,Aufwand Soll (PT),Aufwand Ist (PT) / A,20,300,380          | 20000 | 20
            Projet,KLOC,Charge prévue (j/h),Charge réelle (j/h) / A,20,300,380      | 20000 | 20
            Project,FP,SLOC per FP,PM / A,250,40,20                                 | 10000 | 20
            Project,EI low,ILF high,PM / A,10,2,20                                  | 4800  | 20
            Project,New SLOC,Adapted KSLOC,DM,CM,IM,SU,AA,REVL,PM / A,7000,10,30,30,30,0,0,10,20 | 11000 | 20
            """)
    void readsWhatTheSheetSays(String rows, double sloc, double pm) {
        assertFirst(read(rows, Map.of()), sloc, pm);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Size,Effort / 250,3040            | function-points and hours (1,000 lines | Size=size:function-points  | 20000 | 20
            Size,Effort / 250,3040            | ksloc and person-months (82 lines      | Size=size:ksloc            | 250000 | 3040
            KSLOC,Design person-days,Dev hours,Test hours / 20,80,2000,400 | one phase of several | #2=effort,#3=effort,#4=effort | 20000 | 20
            FP,Effort / 250,3.04              | thousand-hours (1,000 lines            | #2=effort:thousand-hours   | 20000 | 20
            SLOC,Estimated effort / 20000,20  | is not what was spent                  | #2=effort:person-months    | 20000 | 20
            """)
    void asksAndObeysTheAnswer(String rows, String question, String answer, double sloc, double pm) {
        assertThatThrownBy(() -> read(rows, Map.of())).hasMessageContaining(question);
        assertFirst(read(rows, Map.of("columns", answer)), sloc, pm);
    }

    @Test
    void warnsOfHoursThatWereNotAdded() {
        assertThat(read("KSLOC,Hours,Review hours / 20,3040,90", Map.of()).assumptions())
                .anyMatch(note -> note.contains("not 'Review hours'"));
    }

    @Test
    void warnsOfATagThatMightHaveCounted() {
        ArchiveReading reading =
                read("Project,SLOC,Modified SLOC,Care,Test effort,PM,Unit / A,9000,500,H,4,20,ops", Map.of());

        assertThat(String.join(" ", reading.assumptions()))
                .contains("'Modified SLOC' is kept as a tag", "'Care' is kept as a tag", "not 'Test effort'")
                .doesNotContain("'Unit'");
    }
}
