package dev.cocomo.portfolio.board;

import dev.cocomo.formats.report.Block;
import dev.cocomo.formats.report.Block.Grid;
import dev.cocomo.formats.report.Block.Section;
import dev.cocomo.formats.report.Printable;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.outlook.Concern;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.listing.ProjectRow;
import dev.cocomo.portfolio.page.Costs;
import dev.cocomo.portfolio.page.Wording;
import dev.cocomo.portfolio.totals.Summary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets the board report for print. Long lists are cut short, and the workbook has the rest. */
record PrintedBoardReport(BoardReport report) {
    private static final int MOVEMENTS = 10;
    private static final int IN_TROUBLE = 20;

    /** Seven figures of more digits than this do not fit across a page. */
    private static final double WIDEST = 99_999_999;

    String html() {
        return Printable.page(
                "Board report",
                "Software portfolio",
                report.byline(),
                List.of(outlook(), changes(), trouble(), demand()));
    }

    private Section outlook() {
        Summary summary = report.summary();
        List<Block.Tile> tiles = new ArrayList<>();
        for (Costs costs : Costs.headline(summary)) {
            tiles.add(new Block.Tile(
                    "Cost outlook",
                    Formats.compact(costs.forecast()) + " " + costs.currency(),
                    "80% interval: " + Formats.compact(costs.range().p10()) + " to "
                            + Formats.compact(costs.range().p90())));
        }
        tiles.add(new Block.Tile(
                "Effort outlook",
                Formats.pm(summary.forecastEffortPm()),
                "Across " + Formats.count(summary.projectCount(), "project")));
        return new Section(
                "Outlook",
                Block.joined(
                        report.cautions().stream()
                                .<Block>map(Block.Missing::new)
                                .toList(),
                        List.of(new Block.Tiles(tiles), outlookGrid(), new Block.Bullets(report.notes()))));
    }

    private Section changes() {
        BoardReport.Since since = report.since();
        if (since == null) {
            return new Section(
                    "What changed", List.of(new Block.Paragraph("There is no earlier snapshot to compare with.")));
        }
        List<String> largest = since.movements().stream()
                .limit(MOVEMENTS)
                .map(each -> each.name() + ": " + Formats.signed(each.effortPm()) + " PM, "
                        + Wording.difference(each.cost()) + " " + each.currency() + ". " + each.cause().label + ".")
                .toList();
        List<BoardReport.Line> lines = report.bridge(since);
        List<Block.Row> rows = IntStream.range(0, lines.size())
                .mapToObj(n -> row(lines.get(n), Formats::whole, n == 0 || n == lines.size() - 1))
                .toList();
        Grid bridge = new Grid(report.bridgeHeader(since), List.of(), rows);
        Block lead = new Block.Paragraph(report.introduction(since));
        return new Section(
                "What changed",
                largest.isEmpty()
                        ? List.of(lead, bridge, new Block.Paragraph("No project's outlook has moved."))
                        : List.of(
                                lead, bridge, new Block.Heading("The largest movements"), new Block.Bullets(largest)));
    }

    private Section trouble() {
        int total = report.attention().total();
        String lead = total == 0 ? "None." : Formats.count(total, "project") + ", the gravest first.";
        return new Section(
                "Projects that need attention",
                List.of(
                        new Block.Paragraph(
                                total > IN_TROUBLE
                                        ? lead + " The workbook has those after the first " + IN_TROUBLE + "."
                                        : lead),
                        new Block.Entries(report.attention().items().stream()
                                .limit(IN_TROUBLE)
                                .map(PrintedBoardReport::entry)
                                .toList())));
    }

    private static Block.Entry entry(ProjectRow row) {
        String reasons = row.concerns().stream().map(PrintedBoardReport::told).collect(Collectors.joining());
        return new Block.Entry(
                row.name(),
                reasons + "Forecast finish: " + Formats.date(row.outlook().finishDate()) + " · Forecast cost: "
                        + Formats.money(row.forecastCost(), row.currency()));
    }

    private static String told(Concern concern) {
        return Formats.label(concern.kind()) + ". " + concern.reason() + "\n";
    }

    private Section demand() {
        Demand demand = report.demand();
        String title = "Demand against capacity";
        if (demand.months().isEmpty()) {
            return new Section(title, List.of(new Block.Paragraph("No work falls in the next three years.")));
        }
        boolean limited = demand.months().stream().anyMatch(month -> month.capacityStaff() != null);
        String verdict = limited
                ? "No month of the next three years is over capacity."
                : "No capacity is set for these projects.";
        if (!demand.monthsOverCapacity().isEmpty()) {
            verdict = Formats.count(demand.monthsOverCapacity().size(), "month") + " over capacity: "
                    + Wording.runs(demand.monthsOverCapacity()) + ".";
        }
        List<Printable.Column> columns = demand.months().stream()
                .map(month -> new Printable.Column(Formats.month(month.month()), month.staff(), month.capacityStaff()))
                .toList();
        return new Section(
                title,
                List.of(
                        new Block.Paragraph(verdict),
                        Printable.columns(
                                "Staff in the next three years, following forecasts"
                                        + (limited ? ". The line is the capacity" : ""),
                                "people",
                                columns)));
    }

    private Grid outlookGrid() {
        List<Block.Row> rows = report.outlook().stream()
                .map(line ->
                        row(line, Collections.max(line.figures()) > WIDEST ? Formats::compact : Formats::whole, false))
                .toList();
        return new Grid(BoardReport.OUTLOOK, List.of(), rows);
    }

    private static Block.Row row(BoardReport.Line line, Function<Double, String> format, boolean stressed) {
        return new Block.Row(
                Stream.concat(Stream.of(line.label()), line.figures().stream().map(format))
                        .toList(),
                stressed);
    }
}
