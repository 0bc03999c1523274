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
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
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
        return TableReader.read(
                EstimateTables.workbook(PROJECT, ESTIMATE), TableOptions.from(Map.of("sheet", name)::get));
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
        assertThat(TextReport.of(PROJECT, ESTIMATE)).contains("@Core  [2J").doesNotContain("\u001B");
    }
}
