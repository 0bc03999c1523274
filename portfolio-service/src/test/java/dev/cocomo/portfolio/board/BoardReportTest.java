package dev.cocomo.portfolio.board;

import static dev.cocomo.portfolio.InventedProject.portfolioOf;
import static dev.cocomo.portfolio.InventedProject.under;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.table.TableReader;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoardReportTest {
    private final Portfolio before = portfolioOf(
            new InventedProject("done"),
            new InventedProject("gone"),
            new InventedProject("grown"),
            new InventedProject("late"));
    private final Portfolio now = under(
            "{\"capacity\": [{\"staff\": 20}]}",
            portfolioOf(
                    new InventedProject("done")
                            .status("finished")
                            .takes(150, 1.5e6)
                            .set("/recalibration/effortPm", 50)
                            .set("/project/actuals/effortPm", 171),
                    new InventedProject("grown").takes(130, 1.3e6).set("/recalibration/effortPm", 20),
                    new InventedProject("late")
                            .status("active")
                            .starts("2026-09-01")
                            .tracked(45, 200, LocalDate.of(2027, 1, 31)),
                    new InventedProject("new").takes(5, 0).set("/project/name", "New <b>")));
    private final BoardReport report = BoardReport.of("All projects", List.of(), now, "Budget", before);

    @Test
    void theCausesLeadFromOneOutlookToTheOtherAndRecalibrationLeavesActualsAlone() {
        assertThat(report.bridge(report.since()).stream()
                        .map(line -> line.figures().get(0)))
                .containsExactly(400.0, 5.0, -100.0, 20.0, 10.0, 100.0, 71.0, 506.0);
    }

    @Test
    void aRecalibrationIsNamedWhereverItAloneMovedTheOutlook() {
        Portfolio earlier = portfolioOf(
                new InventedProject("moved"),
                new InventedProject("stopped").status("cancelled").set("/tracking/progress", untimed(null)),
                new InventedProject("tracked").status("active").set("/tracking/progress", untimed(140.0)));
        Portfolio later = portfolioOf(
                recalibrated("moved").in("EUR"),
                recalibrated("stopped").status("cancelled").set("/tracking/progress", untimed(null)),
                recalibrated("tracked").status("active").set("/tracking/progress", untimed(150.0)));

        // All of the 25 for the first, the 40% that was done for the second, and what the third's forecast took up.
        assertThat(sheet(
                        BoardReport.of("", List.of(), later, "Budget", earlier),
                        "Changes",
                        "Cause",
                        "Effort (PM)",
                        "Cost (USD)"))
                .containsSubsequence(
                        "Recalibration|45|200000",
                        "Changes of scope, ratings or rates|0|-1000000",
                        "Trackers' forecasts|0|0",
                        "Actuals and cancellations|0|0");
    }

    private static InventedProject recalibrated(String id) {
        return new InventedProject(id)
                .takes(125, 1.25e6)
                .set("/recalibration/effortPm", 25)
                .set("/recalibration/cost", 250_000);
    }

    private static Progress untimed(Double forecastEffortPm) {
        return new Progress(100, 40, 0, 40, null, forecastEffortPm, null, null, null);
    }

    @Test
    void theChangesEndAtTheConvertedCostThatTheReportLeadsWith() {
        Portfolio earlier = under(
                "{\"reportingCurrency\": \"USD\", \"rates\": {\"EUR\": 3, \"GBP\": 3}}",
                portfolioOf(new InventedProject("kept").in("EUR"), new InventedProject("gone").in("GBP")));
        Portfolio later = under(
                "{\"reportingCurrency\": \"USD\", \"rates\": {\"EUR\": 1.2, \"GBP\": 1.5}}",
                portfolioOf(recalibrated("kept").in("EUR"), new InventedProject("new")));
        BoardReport converted = BoardReport.of("", List.of(), later, "Budget", earlier);

        assertThat(sheet(converted, "Changes", "All costs in USD"))
                .containsExactly("2700000", "1000000", "-1500000", "300000", "0", "0", "0", "2500000");
        assertThat(new PrintedBoardReport(converted).html()).contains("since the snapshot of 2026-12-01");
    }

    @Test
    void theWorkbookHoldsEachPartAsFigures() {
        // Spent: 171 of the finished one, and 45% of the late one's 200.
        assertThat(sheet(report, "Outlook", "Measure", "Outlook", "Spent", "Still to come", "Estimates"))
                .containsExactly("Effort (PM)|506|261|245|385", "Cost (USD)|5010000|2610000|2400000|3800000");
        assertThat(sheet(report, "Changes", "Cause", "Effort (PM)", "Cost (USD)"))
                .startsWith("Outlook at Budget|400|4000000", "Projects added|5|0", "Projects removed|-100|-1000000")
                .endsWith("Actuals and cancellations|71|710000", "Outlook in this report|506|5010000");
        assertThat(sheet(report, "Changes by project", "Id", "Effort (PM)"))
                .containsExactly("gone|-100", "late|100", "done|71", "grown|20", "grown|10", "new|5");
        assertThat(sheet(report, "Needs attention", "Project", "Concern"))
                .containsExactly("New <b>|unpriced", "New <b>|undated", "Project grown|undated");
        // The late one's other 110 person-months, over December and January.
        assertThat(sheet(report, "Demand", "month", "staff", "capacityStaff"))
                .containsExactly("2026-12|55|20", "2027-01|55|20");
        assertThat(sheet(report, "Notes", "Note")).startsWith("As of 2026-12-01 · All projects");
    }

    @Test
    void aReportOfDoubtfulFiguresOpensOnItsWarning() {
        BoardReport doubtful = BoardReport.of("All projects", List.of("Some are missing."), now, "", null);

        assertThat(sheet(doubtful, null, "Warning")).containsExactly("Some are missing.");
        assertThat(new PrintedBoardReport(doubtful).html()).containsSubsequence("Some are missing.", "Cost outlook");
    }

    /** Some columns of a sheet, or else of the first, with numbers rounded. */
    private static List<String> sheet(BoardReport report, String name, String... columns) {
        Table table = TableReader.read(report.workbook(), new TableOptions(null, null, null, null, name));
        return table.rows().stream()
                .map(row -> Stream.of(columns)
                        .map(column -> table.column(column).orElseThrow())
                        .map(column -> row.isNumber(column)
                                ? Long.toString(Math.round(row.number(column).orElseThrow()))
                                : row.text(column))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void amountsTooWideForThePageArePrintedShort() {
        Portfolio large = portfolioOf(new InventedProject("vast").takes(12_345, 4_321_000_000.0));

        assertThat(new PrintedBoardReport(BoardReport.of("All projects", List.of(), large, "", null)).html())
                .contains(">12,345<", ">4.32bn<")
                .doesNotContain(">4,321,000,000<");
    }

    @Test
    void thePrintedReportStandsAloneAndKeepsNamesAsText() {
        assertThat(new PrintedBoardReport(report).html())
                .contains(
                        "Outlook at Budget", "New &lt;b&gt;", "It has no labour rate", "2 months over capacity", "<svg")
                .doesNotContain("<script", "href=", "New <b>", "NaN");
    }
}
