package dev.cocomo.formats.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.formats.sheet.Preview;
import dev.cocomo.formats.sheet.SheetView;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.LineKind;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.rating.Driver;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented sheets, with a slash between rows. A point of Java is 53 lines, and one of C is 128. */
class ModuleSheetsTest {
    private static byte[] bytes(String rows) {
        return rows.replace(" / ", "\n").getBytes(UTF_8);
    }

    private static FileContent read(String rows, String... options) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            values.put(options[i], options[i + 1]);
        }
        return ProjectReader.read(bytes(rows), ReadOptions.from(values::get));
    }

    private static double sloc(FileContent content) {
        return Estimator.estimate(content.project(), Models.cocomo2000()).sloc();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Module,Size,Language / ,FP, / A,100,Java / B,10,C                             | 6580  | row of units
            Module,Size / unit,thousand lines / A,4 / B,2.5                               | 6500  | row of units
            Module,Size,,Product / ,Estimated SLOC,Actual SLOC,RELY / A,900,7000,H        | 7000  | Rows 1-2
            Module,New,Adapted, / ,SLOC,SLOC,CM / A,5000,0,10                             | 5000  | Rows 1-2
            Module,SLOC / A,3000 / B,5000 / Gesamtsumme,8000                              | 8000  | Row 4 is a total
            Module,SLOC / Итого,8000 / A,3000 / B,5000                                    | 8000  | Row 2 is a total
            Module,SLOC / A,3000 / B,5000 / ,8000                                         | 8000  | Row 4 is a total
            Module,SLOC / A,3000 / B,5000 / Front total,8000 / C,500 / Whole total,8500   | 8500  | Row 6 is a total
            Module,SLOC / A,3000 / B,5000 / Total,9000                                    | 8000  | add up to 8000
            Module,SLOC / A,1000 / B,2000 / C,3000                                        | 6000  | equals the sum
            Module,SLOC / Median,300 / A,3000 / Soma,700 / B,9000                         | 13000 | Row 4 is named like
            Module,SLOC,Rate / ,,per sprint / A,4000,9000                                 | 4000  | may be a labour rate
            Module,SLOC / A,3000 / Order totals,700                                       | 3700  | was kept
            Module,UFP,Language,SLOC / A,100,Java,5300                                    | 5300  | not 'UFP'
            Module,FP,Language,SLOC / A,100,Java,4000 / B,50,Java,2000                    | 6000  | not 'FP'
            Module,Points,SLOC per point,SLOC / A,100,50,5000                             | 5000  | only where
            Module,AFP,UFP,Language / A,120,100,Java                                      | 5300  | not 'AFP'
            Module,SLOC,KSLOC / A,4040,4.0                                                | 4040  | not 'KSLOC'
            Module,Physical SLOC,Logical SLOC / A,9000,6000                               | 6000  | not 'Physical SLOC'
            Module,Equivalent SLOC,Adapted SLOC,DM / A,4000,9000,20                       | 4000  | not 'Adapted SLOC'
            key,name,lines,ncloc / k,A,9000,6000                                          | 6000  | not 'lines'
            Module,SLOC,Test SLOC / A,4000,900                                            | 4000  | may be a size
            Module,SLOC,EAF / A,4000,1.3                                                  | 4000  | not applied
            Module,SLOC,RELI / A,4000,H                                                   | 4000  | did you mean RELY?
            Module,% Project,SLOC / A,40,4000 / B,60,7000                                 | 11000 | '% Project' was not
            Part,SLOC,x,y,z / A,4000,Low,Average,High                                     | 4000  | seems to hold ratings
            Type,Low,Average,High,Language / EI,2,1,0,Java / ILF,0,0,1, / Total,2,1,1,    | 1325  | row 4
            Name,Type,DET,FTR,UFP,Language / Add,EI,16,2,4,Java / Staff,ILF,12,1,7,       | 689   | come to 13
            Type,Count,Simple,Average,Complex,Language / Inputs,10,3,4,6,Java             | 2120  | standard weights
            Type,Simple,Average,Language / External outputs,2 x 4,5 x 3 = 15,Java / x,,,  | 1219  | row 3
            Module,Language,EI,,ILF / ,,Low,High,Low / A,Java,2,1,1                       | 1007  | Rows 1-2
            """)
    void readsWhatTheSheetSaysAndNotesHow(String rows, double sloc, String note) {
        FileContent content = read(rows);

        assertThat(sloc(content)).isCloseTo(sloc, within(1e-6));
        assertThat(String.join(" ", content.notes())).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Module,Size / A,12 / B,30                       | "Size=size:ksloc" (42,000 lines)  | Size=size:ksloc   | 42000
            Module,Size,Language / A,900,Java / B,2000,Java | (153,700 lines)                   | #2=size:function-points | 153700
            Module,SLOC,FP,Language / A,1000,100,Java       | (6,300 lines)                     | SLOC=size,FP=size | 6300
            Module,SLOC,FP,Language / A,1000,100,Java       | "FP=ignore" (1,000 lines)         | FP=ignore         | 1000
            Module,SLOC,KSLOC / A,4000,9                    | 'KSLOC' (9000)                    | SLOC=ignore       | 9000
            Module,Total SLOC,ASLOC / A,4000,1000           | may include                       | ASLOC=ignore      | 4000
            Module,SLOC,Rate / A,4000,60                    | (9120 a person-month)             | Rate=rate:per-hour | 4000
            Module,Size / ,object points / A,40             | no size column                    | Size=size:ksloc   | 40000
            """)
    void asksAndObeysTheAnswer(String rows, String question, String answer, double sloc) {
        assertThatThrownBy(() -> read(rows)).hasMessageContainingAll(question, "columns");
        assertThat(sloc(read(rows, "columns", answer))).isCloseTo(sloc, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "Rate ($/h), 50, 7600",
        "Daily rate, 400, 7600",
        "Cost per week, 2000, 7600",
        "Rate per year, 91200, 7600",
        "Rate (kEUR/month), 7.6, 7600"
    })
    void convertsARateToAPersonMonth(String heading, String rate, double monthly) {
        Project project = read("Module,SLOC," + heading + " / A,4000," + rate).project();

        assertThat(project.modules().get(0).laborRate()).isCloseTo(monthly, within(1e-6));
    }

    @Test
    void suggestsNothingThatMeansSomethingElse() {
        assertThat(read("Module,SLOC,EAF,Date,State,Mode,Cost per SLOC / A,4000,1.2,2020,done,x,9")
                        .notes())
                .hasSize(5)
                .noneMatch(note -> note.contains("did you mean") || note.contains("may be a size"));
    }

    @Test
    void keepsSubsystemsAndTheKindOfLine() {
        Project project = read("Subsystem,Module,Logical SLOC / Front,, / ,Core,3000 / ,Menu,500 / Back,Core,4000")
                .project();

        assertThat(project.modules())
                .extracting(ProjectModule::name)
                .containsExactly("Front / Core", "Menu", "Back / Core");
        assertThat(project.modules()).extracting(ProjectModule::subsystem).containsExactly("Front", "Front", "Back");
        assertThat(project.lineKind()).isEqualTo(LineKind.LOGICAL);
        assertThat(read(new String(ProjectFile.write(project), UTF_8).replace(" / ", " \\/ "))
                        .project())
                .isEqualTo(project);
    }

    @Test
    void asksForTheLanguageOfFunctionPoints() {
        String rows = "Function,Type,Complexity / Add,EI,Low / List,EO,High";

        assertThatThrownBy(() -> read(rows).project()).hasMessageContainingAll("10 function points", "language option");
        assertThat(sloc(read(rows, "language", "C"))).isEqualTo(1280);
        assertThat(sloc(read(rows, "slocPerFunctionPoint", "20"))).isEqualTo(200);
    }

    @Test
    void readsAFreeFormSheetByItsOwnersChoices() {
        String rows = "a,b,c / Piece,Bulk,Care / Quay,4,H / Spare,9,N / Cranes,6,L";
        Project project = read(rows, "headerRow", "2", "skipRows", "4", "columns", "Bulk=size:ksloc,#3=rely")
                .project();

        assertThat(project.modules())
                .containsExactly(
                        ProjectModule.of("Quay", 4000).withRating(Driver.RELY, "H"),
                        ProjectModule.of("Cranes", 6000).withRating(Driver.RELY, "L"));
        assertThat(sloc(read("Quay,4000 / Cranes,600", "headerRow", "none", "columns", "#2=size:sloc")))
                .isEqualTo(4600);
        assertThatThrownBy(() -> read(rows, "headerRow", "2", "columns", "Bulk=size:hours"))
                .hasMessageContaining("ksloc");
        assertThatThrownBy(() -> read(rows, "headerRow", "2", "columns", "Blk=size"))
                .hasMessageContaining("Bulk?");
    }

    @Test
    void previewsATableThatEndsInAQuestion() {
        Preview<FileContent> preview = ProjectReader.preview(bytes("Plan / Module,Size / A,12"), ReadOptions.DEFAULT);

        assertThat(preview.content()).isNull();
        assertThat(preview.sheet().headerRow()).isEqualTo("2");
        assertThat(preview.sheet().columns())
                .extracting(SheetView.ColumnView::role)
                .containsExactly("module", "size");
        assertThat(preview.sheet().rows()).extracting(SheetView.RowView::data).containsExactly(false, false, true);
    }
}
