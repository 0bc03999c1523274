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
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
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
            Module,SLOC / A,3000 / B,5000 / Subtotal,8000 / C,700                         | 8700  | in no total
            Module,SLOC / A,3000 / Total,3000 / B,500 / C,900 / Total,1400 / D,70         | 4470  | Row 6 is a total
            Subsystem,Module,SLOC / X,A,3000 / X,B,500 / X,Total,3500 / Y,C,70            | 3570  | Row 4 is a total
            Module,Size,Unit,Language / A,100,FP,Java / B,10,FP,C                         | 6580  | taken from 'Unit'
            Module,Size,UoM,Language / A,700,lines, / B,3,KSLOC, / C,10,FP,C              | 4980  | each was read in its own
            Module,KSLOC,Unit / A,7,FP                                                    | 7000  | seems to state units
            Size in KSLOC / Module,Size / A,3 / B,8                                       | 11000 | from the title
            Size in KSLOC / Module,SLOC / A,3000 / B,8000                                 | 11000 | was not applied
            Figures in thousands / Module,SLOC / A,30 / B,80                              | 110   | was not applied
            Module,SLOC / A,3k / B,1.5 K / C,700                                          | 5200  | differ in unit
            Module;SLOC / A;3,000 / B;11,250                                              | 14250 | thousands separator
            Labels,Sum of SLOC / X,900 / A,200 / B,700 / Y,50 / C,50 / Grand Total,950    | 950   | rows below it
            project,date,ncloc / p,2025-06-01,7000 / p,2025-01-01,5000                    | 7000  | earlier measurements
            key,qualifier,ncloc / d,DIR,900 / d:a,FIL,600 / d:b,FIL,300                   | 900   | qualifier is FIL
            Module,Quantity,SLOC / Forms,9,300                                            | 300   | counted once
            Module,SLOC,Included / A,3000,y / B,500,n                                     | 3500  | in scope or not
            Module,SLOC,Origin / A,3000,new / B,500,reused                                | 3500  | counted as new
            Module,UFP,FPAdj,Language / A,100,1.1,Java                                    | 5300  | adjustment factor
            Module,SLOC,Rate / A,3000,500 EUR/day / B,500,400 GBP/day                     | 3500  | several currencies
            Component,Language,Code,Comments,Blank / A,Java,300,1,1 / B,Java,500,1,1      | 800   | Component=module
            File files blank comment code / a.go 1 2 300 / b.go 0 0 50 / TOTAL 2 1 2 350  | 350   | told from its name
            Module,SLOC / A,3k / B,500 / ,3500                                            | 3500  | Row 4 is a total
            Module,SLOC / A,3000 / B,500 / Total,9000 / Budget,70                         | 3570  | in no total
            Module,Size,Unit / A,3000,screens                                             | 3000  | may state the unit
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Module,SLOC / A,3000 / B,5000 / Total,8000 / Budget,700                                | 5- | 8000 | 4 | 8700
            Project,Module,SLOC / P,A,3000 / P,B,5000 / P,Total,8000 / P,Tests,700                 | 5- | 8000 | 4 | 8700
            Type,Count,Weight,Language / EI,5,4,Java / EO,2,5, / Kind,Sum,FP, / EI,5,4, / EO,2,5,  | 4- | 1590 | 4 | 3180
            """)
    void asksWhetherLaterRowsCount(String rows, String without, double less, String with, double more) {
        assertThatThrownBy(() -> read(rows)).hasMessageContainingAll("skipRows option to " + without, "or to " + with);
        assertThat(sloc(read(rows, "skipRows", without))).isEqualTo(less);
        assertThat(sloc(read(rows, "skipRows", with))).isEqualTo(more);
    }

    @Test
    void aFootersOwnTotalDoesNotMakeItAModule() {
        String rows = "Module,SLOC / A,3000 / B,5000 / Total,8000 / Cost,700 / Total cost,700";

        assertThatThrownBy(() -> read(rows)).hasMessageContaining("skipRows option to 5-");
        assertThat(sloc(read(rows, "skipRows", "5-"))).isEqualTo(8000);
    }

    @Test
    void checksFunctionsAgainstTheSheetsOwnResult() {
        assertThat(read("Type,Count,Weight / EI,5,4 / EO,2,5 / UFP,,45", "language", "C")
                        .notes())
                .anyMatch(note -> note.contains("come to 30") && note.contains("45"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Module,SLOC,Stundensatz / A,4000,50                    | USD
            Module,SLOC,Tagessatz (CHF) / A,4000,400               | CHF
            Module,SLOC,TJM / A,4000,400 €                         | EUR
            Module,SLOC,Taux journalier / A,4000,400               | USD
            Module,SLOC,Tarifa por hora / A,4000,50                | USD
            Module,SLOC,Cost per FTE per year / A,4000,91200       | USD
            Module,SLOC,Rate / ,,€/Tag / A,4000,400                | EUR
            Module,SLOC,Rate,Rate unit / A,4000,2000,per week      | USD
            Module,SLOC,Rate / A,4000,£400/day / B,900,£50/h       | GBP
            Rates in EUR per day / Module,SLOC,Rate / A,4000,400   | EUR
            """)
    void readsARatesPeriodAndCurrencyWhereverTheyStand(String rows, String currency) {
        Project project = read(rows).project();

        assertThat(project.modules())
                .allSatisfy(module -> assertThat(module.laborRate()).isCloseTo(7600, within(1e-6)));
        assertThat(project.currency()).isEqualTo(currency);
    }

    @Test
    void refusesWhatItWouldReadInPart() {
        assertThatThrownBy(() -> read("Module,SLOC,Module,SLOC / A,4000,B,900")).hasMessageContaining("side by side");
        assertThatThrownBy(() -> read("Module,SLOC / A,4000 / B,30 FP").project())
                .hasMessageContaining("row 3");
    }

    @Test
    void readsAWorkbooksNumberFormatsAndNotesItsHiddenRows() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Plan");
            sheet.value(0, 0, "Module");
            sheet.value(0, 1, "Size");
            List<String> formats = List.of("0 \"KSLOC\"", "0.0,\"k\"");
            for (int row = 1; row <= 2; row++) {
                sheet.value(row, 0, "Part " + row);
                sheet.value(row, 1, row == 1 ? 7 : 2500);
                sheet.style(row, 1).format(formats.get(row - 1)).set();
            }
            sheet.hideRow(2);
        }
        FileContent content = ProjectReader.read(bytes.toByteArray(), ReadOptions.DEFAULT);

        assertThat(sloc(content)).isEqualTo(9500);
        assertThat(content.notes()).anyMatch(note -> note.startsWith("Hidden") && note.endsWith("row 3."));
    }

    @Test
    void previewsATotalAsNoData() {
        assertThat(ProjectReader.preview(bytes("Module,SLOC / A,3000 / Total,3000"), ReadOptions.DEFAULT)
                        .sheet()
                        .rows())
                .extracting(SheetView.RowView::data)
                .containsExactly(false, true, false);
    }

    @Test
    void suggestsNothingThatMeansSomethingElse() {
        assertThat(read("Module,SLOC,EAF,Date,State,Mode,Cost per SLOC,PDR_AFP / A,4000,1.2,2020,done,x,9,7")
                        .notes())
                .hasSize(6)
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
