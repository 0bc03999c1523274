package dev.cocomo.formats.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.table.TableReader;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.CustomDriver;
import dev.cocomo.model.project.ModuleDefaults;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EstimateTablesTest {
    private static final Project PROJECT = Project.of(
            "=cmd|' /C calc'!A0",
            ProjectModule.of("@Core\n\u001B[2J", 7_500).withLaborRate(1000),
            ProjectModule.of("Édition", 2_500).withLaborRate(2000));
    private static final Estimate ESTIMATE = Estimator.estimate(PROJECT, Models.cocomo2000());
    /** 10 KSLOC with every rating Nominal. */
    private static final double EFFORT_PM = 2.94 * Math.pow(10, 1.0997);

    private static double sum(Table table, String column, Map<String, String> where) {
        return table.rows().stream()
                .filter(row -> where.entrySet().stream()
                        .allMatch(cell -> row.text(table.column(cell.getKey()).orElseThrow())
                                .equals(cell.getValue())))
                .mapToDouble(
                        row -> row.number(table.column(column).orElseThrow()).orElseThrow())
                .sum();
    }

    private static Table sheet(String name) {
        return sheet(EstimateTables.workbook(PROJECT, ESTIMATE), name);
    }

    private static Table sheet(byte[] workbook, String name) {
        return TableReader.read(workbook, TableOptions.from(Map.of("sheet", name)::get));
    }

    @Test
    void theFormsModulesAddUpToItsTotal() {
        Table csv = TableReader.read(TableWriter.csvFile(EstimateTables.form(PROJECT, ESTIMATE)), TableOptions.DETECT);

        for (Table form : List.of(csv, sheet("Main"))) {
            assertThat(sum(form, "Effort (person-months)", Map.of("Row", "Module")))
                    .isCloseTo(EFFORT_PM, within(1e-9));
            assertThat(sum(form, "Cost (USD)", Map.of("Row", "Most likely", "Name", PROJECT.name())))
                    .isCloseTo(EFFORT_PM * 1250, within(1e-6));
        }
    }

    @Test
    void theFormSaysWhichCostsLackARateAndGivesTheIntervalNoStaff() {
        Project project = Project.of(
                "P",
                ProjectModule.of("A", 7_500).withLaborRate(1000).withSubsystem("S"),
                ProjectModule.of("B", 2_500).withSubsystem("T"));
        Table form = sheet(EstimateTables.workbook(project, Estimator.estimate(project, Models.cocomo2000())), "Main");

        assertThat(form.rows())
                .extracting(row -> row.text(form.column("Priced").orElseThrow()))
                .containsExactly("yes", "no", "yes", "no", "partly", "partly", "partly", "partly", "partly");
        assertThat(form.rows())
                .filteredOn(row ->
                        row.text(form.column("Staff (people)").orElseThrow()).isEmpty())
                .extracting(row -> row.text(form.column("Row").orElseThrow()))
                .containsExactly("80% low", "80% high");
    }

    @Test
    void phasesAddUpToTheEstimateAndToTheModules() {
        Table phases = sheet("Phases");

        assertThat(sum(phases, "Effort (person-months)", Map.of("Life cycle", "mbase", "Module", "", "Activity", "")))
                .isCloseTo(EFFORT_PM * 1.18, within(1e-9));
        assertThat(sum(
                        phases,
                        "Effort (person-months)",
                        Map.of("Life cycle", "waterfall", "Module", "Édition", "Activity", "", "In estimate", "yes")))
                .isCloseTo(EFFORT_PM / 4, within(1e-9));
    }

    @Test
    void namesStayText() {
        assertThat(TableWriter.csv(EstimateTables.form(PROJECT, ESTIMATE))).contains(",'=cmd", ",\"'@Core");
        assertThat(FullReport.text(Dossier.of(PROJECT, Models.cocomo2000(), ESTIMATE)))
                .contains("@Core  [2J")
                .doesNotContain("\u001B");
    }

    @Test
    void subsystemsDefaultsAndOwnDriversAreInTheWorkbook() {
        Project project = Project.builder("P")
                .defaults(ModuleDefaults.of(1000, Map.of(Driver.CPLX, RatingRange.of("H"))))
                .customDrivers(
                        List.of(new CustomDriver("Security", Amount.of(2), Amount.of(10), "Our last audit", null)))
                .module(ProjectModule.of("A", 2_500).withSubsystem("Ground"))
                .module(ProjectModule.of("B", 5_000))
                .module(ProjectModule.of("C", 2_500).withSubsystem("Ground").withRating(Driver.CPLX, "N"))
                .build();
        byte[] workbook = EstimateTables.workbook(project, Estimator.estimate(project, Models.cocomo2000()));
        Table form = sheet(workbook, "Main");
        Table ratings = sheet(workbook, "Ratings");

        for (String row : List.of("Module", "Subsystem")) {
            assertThat(sum(form, "Cost (USD)", Map.of("Row", row, "Subsystem", "Ground")))
                    .isCloseTo(EFFORT_PM / 4 * (1.17 + 1) * 1.1 * 1000, within(1e-6));
        }
        assertThat(ratings.rows())
                .extracting(row -> row.text(ratings.column("CPLX").orElseThrow()))
                .containsExactly("H", "H", "N");
        assertThat(sum(sheet(workbook, "About"), "Value", Map.of("Item", "Security: multiplier")))
                .isEqualTo(1.1);
    }
}
