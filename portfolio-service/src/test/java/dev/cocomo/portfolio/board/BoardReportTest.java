package dev.cocomo.portfolio.board;

import static dev.cocomo.portfolio.InventedProject.portfolioOf;
import static dev.cocomo.portfolio.InventedProject.under;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import java.time.LocalDate;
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
    private final BoardReport report = BoardReport.of("All projects", now, "Budget", before);

    @Test
    void theCausesLeadFromOneOutlookToTheOtherAndRecalibrationLeavesActualsAlone() {
        assertThat(report.bridge(report.since()).stream()
                        .map(line -> line.figures().get(0)))
                .containsExactly(400.0, 5.0, -100.0, 20.0, 10.0, 100.0, 71.0, 506.0);
    }

    @Test
    void thePrintedReportStandsAloneAndKeepsNamesAsText() {
        assertThat(new PrintedBoardReport(report).html())
                .contains(
                        "Outlook at Budget", "New &lt;b&gt;", "It has no labour rate", "2 months over capacity", "<svg")
                .doesNotContain("<script", "href=", "New <b>", "NaN");
    }
}
