package dev.cocomo.portfolio.board;

import dev.cocomo.formats.table.OutputTable;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.outlook.Concern;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.api.Tables;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.listing.Attention;
import dev.cocomo.portfolio.listing.ProjectRow;
import dev.cocomo.portfolio.page.Costs;
import dev.cocomo.portfolio.page.Wording;
import dev.cocomo.portfolio.settings.Rates;
import dev.cocomo.portfolio.totals.Percentiles;
import dev.cocomo.portfolio.totals.Summary;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a board is told. The printed report and the workbook are both set from this.
 *
 * @param scope which projects it covers, in words
 * @param cautions why its figures may be wrong
 * @param demand of the next three years
 */
record BoardReport(
        String scope,
        List<String> cautions,
        Summary summary,
        @Nullable Since since,
        Attention attention,
        Demand demand) {
    static final int MOST_LISTED = 10_000;

    /**
     * An earlier state, and what has moved the outlook from it.
     *
     * @param rates the report's, for both sides, so that exchange moves nothing
     */
    record Since(String name, Summary summary, List<Movement> movements, Rates rates) {}

    /** A row of figures under its name. */
    record Line(String label, List<Double> figures) {}

    static final List<String> OUTLOOK =
            List.of("Measure", "Outlook", "Spent", "Still to come", "P10", "P50", "P90", "Estimates");

    static BoardReport of(
            String scope, List<String> cautions, Portfolio now, String earlierName, @Nullable Portfolio earlier) {
        YearMonth month = YearMonth.from(now.today());
        Window window = new Window(month, month.plusMonths(Window.MONTHS_AHEAD - 1), null, Window.FORECAST.follow());
        return new BoardReport(
                scope,
                cautions,
                now.summary(),
                earlier == null
                        ? null
                        : new Since(
                                earlierName,
                                earlier.summary(),
                                Movement.between(earlier, now),
                                now.settings().exchange()),
                now.attention(MOST_LISTED),
                now.demand(window));
    }

    List<Line> outlook() {
        Summary.OutlookTotals split = summary.requireOutlook();
        Percentiles range = summary.range().effortPm();
        List<Line> lines = new ArrayList<>();
        lines.add(new Line(
                "Effort (PM)",
                List.of(
                        summary.forecastEffortPm(),
                        split.spentEffortPm(),
                        split.toComeEffortPm(),
                        range.p10(),
                        range.p50(),
                        range.p90(),
                        summary.effortPm())));
        for (Costs costs : Costs.lines(summary)) {
            lines.add(new Line(
                    costs.converted() ? "All costs in " + costs.currency() : "Cost (" + costs.currency() + ")",
                    List.of(
                            costs.forecast(),
                            costs.spent(),
                            costs.toCome(),
                            costs.range().p10(),
                            costs.range().p50(),
                            costs.range().p90(),
                            costs.development())));
        }
        return lines;
    }

    /** What the figures take for granted. */
    List<String> notes() {
        List<String> notes = new ArrayList<>(Wording.assumptions(summary));
        if (summary.unpricedCount() > 0) {
            notes.add("Projects counted at no cost, for want of a labour rate: " + summary.unpricedCount() + ".");
        }
        if (demand.undated().projectCount() > 0) {
            notes.add("Projects in no month, for want of a start date: "
                    + demand.undated().projectCount() + ".");
        }
        var conversion = summary.conversion();
        if (conversion != null && !conversion.missingRates().isEmpty()) {
            notes.add("Currencies are kept apart, as there is no rate for " + Wording.list(conversion.missingRates())
                    + ".");
        } else if (conversion != null && !conversion.rates().isEmpty()) {
            notes.add("Converted at " + Wording.rates(conversion) + ".");
        }
        notes.add("P10 to P90 is the 80% interval. It applies each project's own interval to what is still to come, and"
                + " assumes a correlation of " + Words.number(summary.range().correlation()) + " between projects."
                + " Maintenance is in the demand, but not in the outlook.");
        return notes;
    }

    List<String> bridgeHeader(Since from) {
        List<String> header = new ArrayList<>(List.of("Cause", "Effort (PM)"));
        currencies(from).forEach(currency -> header.add("Cost (" + currency + ")"));
        if (converts(from)) {
            header.add("All costs in " + from.rates().currency());
        }
        return header;
    }

    /** How to read the {@link #bridge}. */
    String introduction(Since from) {
        return "Changes are since the snapshot of "
                + from.summary().requireOutlook().asOf()
                + ". A project that has entered or left the report's selection counts as added or removed."
                + (converts(from) ? " Both sides are converted at this report's rates." : "");
    }

    /** The earlier outlook, each cause, and the present one. */
    List<Line> bridge(Since from) {
        List<Line> lines = new ArrayList<>(List.of(level("Outlook at " + from.name(), from.summary(), from)));
        for (Movement.Cause cause : Movement.Cause.values()) {
            List<Movement> moved = from.movements().stream()
                    .filter(each -> each.cause() == cause)
                    .toList();
            lines.add(line(
                    cause.label,
                    moved.stream().mapToDouble(Movement::effortPm).sum(),
                    moved.stream()
                            .collect(Collectors.groupingBy(
                                    Movement::currency, Collectors.summingDouble(Movement::cost))),
                    from));
        }
        lines.add(level("Outlook in this report", summary, from));
        return lines;
    }

    byte[] workbook() {
        List<OutputTable> sheets = new ArrayList<>();
        if (!cautions.isEmpty()) {
            OutputTable warnings = new OutputTable("Warnings", List.of("Warning"));
            cautions.forEach(warnings::add);
            sheets.add(warnings);
        }
        sheets.add(sheet("Outlook", OUTLOOK, outlook()));
        if (since != null) {
            sheets.add(sheet("Changes", bridgeHeader(since), bridge(since)));
            OutputTable moved = new OutputTable(
                    "Changes by project", List.of("Id", "Project", "Cause", "Effort (PM)", "Currency", "Cost"));
            since.movements().stream()
                    .limit(MOST_LISTED)
                    .forEach(each -> moved.add(
                            each.id(), each.name(), each.cause().label, each.effortPm(), each.currency(), each.cost()));
            sheets.add(moved);
        }
        OutputTable trouble = new OutputTable(
                "Needs attention",
                List.of(
                        "Id",
                        "Project",
                        "Concern",
                        "Reason",
                        "Forecast finish",
                        "Forecast effort (PM)",
                        "Currency",
                        "Forecast cost"));
        for (ProjectRow row : attention.items()) {
            for (Concern concern : row.concerns()) {
                trouble.add(
                        row.id(),
                        row.name(),
                        Words.of(concern.kind()),
                        concern.reason(),
                        row.outlook().finishDate(),
                        row.forecastEffortPm(),
                        row.currency(),
                        row.forecastCost());
            }
        }
        OutputTable about = new OutputTable("Notes", List.of("Note")).add(byline());
        notes().forEach(about::add);
        if (since != null) {
            about.add(introduction(since));
        }
        about.add("Lists of projects stop after the first " + MOST_LISTED + ".");
        sheets.addAll(List.of(trouble, Tables.monthsSheet("Demand", demand), about));
        return TableWriter.xlsx(sheets);
    }

    String byline() {
        return "As of " + summary.requireOutlook().asOf() + " · " + scope;
    }

    private Set<String> currencies(Since from) {
        Set<String> currencies = new TreeSet<>(summary.forecastCostByCurrency().keySet());
        currencies.addAll(from.summary().forecastCostByCurrency().keySet());
        return currencies;
    }

    /** Whether there is anything to convert, and a rate for all of it. */
    private boolean converts(Since from) {
        Rates rates = from.rates();
        return rates.total(summary.forecastCostByCurrency()) != null
                && rates.total(from.summary().forecastCostByCurrency()) != null
                && currencies(from).stream().anyMatch(currency -> !currency.equals(rates.currency()));
    }

    private Line level(String label, Summary totals, Since from) {
        return line(label, totals.forecastEffortPm(), totals.forecastCostByCurrency(), from);
    }

    private Line line(String label, double effortPm, Map<String, Double> costs, Since from) {
        List<Double> figures = new ArrayList<>(List.of(effortPm));
        currencies(from).forEach(currency -> figures.add(costs.getOrDefault(currency, 0.0)));
        if (converts(from)) {
            figures.add(Objects.requireNonNull(from.rates().total(costs)));
        }
        return new Line(label, figures);
    }

    private static OutputTable sheet(String name, List<String> header, List<Line> lines) {
        OutputTable table = new OutputTable(name, header);
        for (Line line : lines) {
            List<Object> cells = new ArrayList<>(List.of(line.label()));
            cells.addAll(line.figures());
            table.addRow(cells);
        }
        return table;
    }
}
