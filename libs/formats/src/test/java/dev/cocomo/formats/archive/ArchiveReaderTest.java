package dev.cocomo.formats.archive;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.formats.archive.ArchiveReading.RefusedRow;
import dev.cocomo.formats.table.OutputTable;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.ScaleFactor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveReaderTest {

    private static final String CLEAN = "name,ksloc,effort pm,PMAT,RELY,ACAP,SCED\nLedger,12.5,40,H,VH,L,L\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,KSLOC,Effort (PM),pmat,rely,acap,schedule\nLedger,12.5,40,High,very_high,low,Low\n",
                "name,ksloc,effort,PMAT,RELY,ACAP,SCED\nLedger,12.5,40,4,5,2,2\n",
                "name,loc,actual,PMAT,RELY,ACAP,SCED\nLedger,12.5,40,3.12,1.26,1.19,1.14\n",
                "Finished work\n\nProject;Size (KSLOC);Person-months;PMAT;RELY (reliability);ACAP;SCED;DATA\n"
                        + "Ledger;12,5;40;HI;VHI;LO;LO;?\n"
            })
    void otherSpellingsGiveTheSameProject(String table) {
        assertThat(read(table).projects()).isEqualTo(read(CLEAN).projects());
    }

    @Test
    void readsAWorkbook() {
        byte[] workbook = TableWriter.xlsx(
                List.of(new OutputTable("History", List.of("name", "ksloc", "effort", "PMAT", "RELY", "ACAP", "SCED"))
                        .add("Ledger", 12.5, 40, "H", "VH", "L", "L")));

        assertThat(ArchiveReader.read(workbook, ArchiveOptions.DETECT).projects())
                .isEqualTo(read(CLEAN).projects());
    }

    @ParameterizedTest
    @CsvSource({
        "loc, effort, 20, 60, 20000, 60",
        "loc, effort, 20000, 60, 20000, 60",
        "loc, effort, 20, 9120, 20000, 60",
        "size, effort, 20000, 9120, 20000, 60",
        "sloc, person-days, 20000, 1140, 20000, 60",
        "function points, hours, 250, 9120, 20000, 60"
    })
    void worksOutTheUnits(String size, String effort, String sizeCell, String effortCell, double sloc, double pm) {
        ArchivedProject read = read(size + "," + effort + "\n" + sizeCell + "," + effortCell)
                .projects()
                .get(0);

        assertThat(Estimator.estimate(read.project(), Models.cocomo2000()).sloc())
                .isEqualTo(sloc);
        assertThat(read.actualEffortPm()).isCloseTo(pm, within(1e-9));
    }

    @Test
    void asksWhenTheUnitsAreInDoubtAndObeysTheAnswer() {
        String table = "sloc,effort\n20000,800\n";

        assertThatThrownBy(() -> read(table)).hasMessageContainingAll("effortUnit", "25 lines", "3,800 lines");
        ArchivedProject asHours = read(table, Map.of("effortUnit", "hours", "hoursPerPersonMonth", "160"))
                .projects()
                .get(0);
        ArchivedProject asMonths =
                read(table, Map.of("effortUnit", "person-months")).projects().get(0);
        assertThat(asHours.actualEffortPm()).isEqualTo(5);
        assertThat(asHours.id()).isEqualTo(asMonths.id());
        assertThatThrownBy(() -> read(table, Map.of("efortUnit", "hours")))
                .hasMessageContaining("did you mean effortUnit?");
        assertThatThrownBy(() -> read("sloc,cost\n1,2")).hasMessageContaining("no column holds the effort");
    }

    @Test
    void refusesBadRowsAloneAndSaysWhy() {
        ArchiveReading reading = read("""
                name,ksloc,effort,RELY
                Good,10,30,H
                No effort,10,,H
                Negative,-4,30,H
                Typo,10,30,Hgih
                Off the scale,10,30,XH
                Total,36,120,
                """);

        assertThat(reading.projects()).hasSize(1);
        assertThat(reading.refused()).extracting(RefusedRow::row).containsExactly(3, 4, 5, 6, 7);
        assertThat(reading.refused().toString())
                .containsSubsequence("effort is missing", "above 0", "did you mean High?", "no rating XH", "summary");
    }

    @Test
    void anUnnamedRowOfSumsIsNoProject() {
        String three = "name,ksloc,effort\nA,10,30\nB,20.5,70\nC,40,150\n";

        assertThat(read(three + ",70.5,250\n").refused())
                .extracting(RefusedRow::row)
                .containsExactly(5);
        assertThat(read(three + ",70.5,260\n").projects()).hasSize(4);
    }

    @Test
    void convertsCocomo81() {
        ArchiveReading reading = read("""
                mode,time,virt,turn,modp,tool,sced,kloc,effort
                embedded,1.48,0.87,1.07,0.91,0.91,1.04,10,40
                """);
        Project project = reading.projects().get(0).project();

        assertThat(project.modules().get(0).ratings()).hasToString("{DOCU=H, TIME=VH+50, PVOL=L, TOOL=L, SITE=H}");
        assertThat(project.scaleFactors()).hasToString("{PREC=L, FLEX=L, RESL=L}");
        assertThat(project.schedule()).hasToString("H");
        assertThat(project.tags()).containsOnlyKeys("mode", "turn");
        assertThat(reading.assumptions()).anyMatch(text -> text.startsWith("Assumed in the conversion"));
    }

    @Test
    void keepsEverydayColumnsAsTagsAndReadsDates() {
        Project project = read("""
                Project,Team,Site,Completed,Start,End,SLOC,Hours
                Ledger,4,Oslo,yes,2020-01-01,2021-01-01,9000,4560
                """).projects().get(0).project();

        assertThat(project.tags()).isEqualTo(Map.of("Team", "4", "Site", "Oslo", "Completed", "yes"));
        assertThat(project.rating(ScaleFactor.TEAM)).hasToString("N");
        assertThat(project.actuals().finishDate()).isEqualTo(LocalDate.of(2021, 1, 1));
        assertThat(project.actuals().scheduleMonths()).isCloseTo(12, within(0.05));
    }

    @Test
    void joinsTheRowsOfAProjectsModules() {
        List<ArchivedProject> projects = read("""
                project,module,ksloc,effort,months,PERS
                Billing,Ledger,10,90,14,H
                ,Reports,20,,,L
                Portal,Front,5,20,9,H
                Portal,Back,5,15,9,H
                """).projects();

        assertThat(projects)
                .extracting(ArchivedProject::actuals)
                .containsExactly(new Actuals(90.0, 14.0, null), new Actuals(35.0, 9.0, null));
        assertThat(projects.get(0).project().modules()).hasSize(2);
        assertThat(projects.get(0).project().stage()).isEqualTo(Stage.EARLY_DESIGN);
    }

    @Test
    void theArchiveFileKeepsEverything() throws IOException {
        List<ArchivedProject> projects = List.of(
                read(CLEAN).projects().get(0).withExclusion("Cancelled \"half\" way"),
                read("ufp,hours,unit\n300,9000,Zürich").projects().get(0));
        var file = new ByteArrayOutputStream();
        ArchiveFile.write("History", projects.iterator(), file);

        ArchiveReading reading = ArchiveReader.read(file.toString(UTF_8).getBytes(UTF_16), ArchiveOptions.DETECT);

        assertThat(reading.name()).isEqualTo("History");
        assertThat(reading.projects()).isEqualTo(projects);
    }

    private static ArchiveReading read(String table) {
        return read(table, Map.of());
    }

    private static ArchiveReading read(String table, Map<String, String> options) {
        return ArchiveReader.read(table.getBytes(UTF_8), ArchiveOptions.from(options));
    }
}
