package dev.cocomo.portfolio.page;

import dev.cocomo.kit.page.CategoryChart;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Demand.DemandMonth;
import dev.cocomo.portfolio.demand.Demand.FiscalYear;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.listing.Attention;
import dev.cocomo.portfolio.listing.ProjectRow;
import dev.cocomo.portfolio.totals.Grouping;
import dev.cocomo.portfolio.totals.Summary;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first page: totals, demand, spending, groups and the projects to watch. */
public record Overview(
        Heading heading,
        Demand demand,
        int fiscalYearStartMonth,
        Grouping.Groups groups,
        List<ProjectRow> riskiest,
        Attention attention) {
    private static final int TO_WATCH = 5;
    private static final int TO_ATTEND = 15;
    private static final int MOST_GROUPS = 25;

    /** {@code link} lists the group's projects, where a filter can. */
    public record GroupLine(String label, @Nullable Address link, Summary summary) {}

    /** The totals, demand and groups that are shown are of one moment. */
    static Overview of(Supplier<Heading> heading, Address at, Portfolio portfolio) {
        String by = at.one("by").isEmpty() ? "status" : at.one("by");
        Window window = at.window();
        // On a first request these are the long sums, so they run side by side and before changes are made to wait.
        CompletableFuture<Demand> demand = CompletableFuture.supplyAsync(() -> portfolio.demand(window));
        portfolio.summary();
        portfolio.groups(by);
        List<ProjectRow> riskiest = top(portfolio, "totalRisk", ProjectRow::totalRisk);
        Attention attention = portfolio.attention(TO_ATTEND);
        demand.join();
        return portfolio
                .ledger()
                .atOnce(() -> new Overview(
                        heading.get(),
                        portfolio.demand(window),
                        portfolio.settings().fiscalYearStartMonth(),
                        portfolio.groups(by),
                        riskiest,
                        attention));
    }

    public Summary.OutlookTotals split() {
        return summary().requireOutlook();
    }

    public List<YearMonth> overCapacity() {
        return heading.overCapacity(demand);
    }

    public List<DemandMonth> months() {
        return demand.months().stream()
                .filter(month -> heading.shows(month.month()))
                .toList();
    }

    public Summary summary() {
        return heading.summary();
    }

    public List<Costs> costLines() {
        return Costs.lines(summary());
    }

    public double ownershipEffortPm() {
        return summary().effortPm() + summary().maintenanceEffortPm();
    }

    public @Nullable DemandMonth peak() {
        return heading.monthsAhead(demand)
                .max(Comparator.comparingDouble(DemandMonth::staff))
                .orElse(null);
    }

    public boolean hasCapacity() {
        return demand.months().stream().anyMatch(month -> month.capacityStaff() != null);
    }

    public Chart staffChart() {
        CategoryChart<DemandMonth> chart = new CategoryChart<>(
                        "Staff demand", "people", months(), "Month", month -> Formats.month(month.month()))
                .area("Development", DemandMonth::developmentStaff)
                .stacked();
        if (summary().maintainedCount() > 0) {
            chart.area("Maintenance", DemandMonth::maintenanceStaff).line("Total", DemandMonth::staff);
        }
        return hasCapacity() ? chart.dashed("Capacity", DemandMonth::capacityStaff) : chart;
    }

    public List<Chart> spendingCharts() {
        String prefix = fiscalYearStartMonth == 1 ? "" : "FY";
        return Costs.headline(summary()).stream()
                .<Chart>map(costs -> new CategoryChart<FiscalYear>(
                                "Spending by year in " + costs.currency(),
                                costs.currency(),
                                demand.fiscalYears().stream()
                                        .filter(heading::shows)
                                        .toList(),
                                "Year",
                                year -> prefix + year.fiscalYear())
                        .bars("Development", year -> orZero(costs.spentIn(year)) - orZero(costs.maintenanceIn(year)))
                        .bars("Maintenance", year -> orZero(costs.maintenanceIn(year)))
                        .stacked())
                .toList();
    }

    public List<Heading.Option> groupings() {
        return Stream.concat(
                        Grouping.FIELDS.stream().map(field -> new Heading.Option(field, "By " + field)),
                        heading.tags().stream()
                                .map(tag -> new Heading.Option(Grouping.TAG + tag.name(), "By tag " + tag.name())))
                .toList();
    }

    /** The largest groups first. */
    public List<GroupLine> groupLines() {
        return groups.items().stream()
                .sorted(Comparator.comparingDouble(group -> -group.summary().forecastEffortPm()))
                .limit(MOST_GROUPS)
                .map(group -> line(group.group(), group.summary()))
                .toList();
    }

    public List<Costs> costsOf(GroupLine line) {
        return Costs.ofPart(line.summary(), summary());
    }

    public int groupsLeftOut() {
        return Math.max(0, groups.items().size() - MOST_GROUPS);
    }

    private GroupLine line(@Nullable String group, Summary summary) {
        if (group == null) {
            return new GroupLine("None", null, summary);
        }
        String by = groups.by();
        Address projects = heading.at().to("/portfolio/projects");
        String label = group.isEmpty() ? "(blank)" : group;
        String words = label.substring(0, 1).toUpperCase(Locale.ROOT)
                + label.substring(1).replace('-', ' ');
        return switch (by) {
            case "status", "health", "currency" -> new GroupLine(words, projects.with(by, group), summary);
            case "stage" -> new GroupLine(words, null, summary);
            case "model" -> new GroupLine(label, null, summary);
            default -> new GroupLine(label, narrowed(projects, by.substring(Grouping.TAG.length()), group), summary);
        };
    }

    /** Other values of the same tag would be alternatives, so they go. */
    private static Address narrowed(Address address, String tag, String value) {
        Address narrower = address;
        for (String text : address.all("tag")) {
            narrower = text.startsWith(Filter.tagText(tag, "")) ? narrower.minus("tag", text) : narrower;
        }
        return narrower.plus("tag", Filter.tagText(tag, value));
    }

    private static List<ProjectRow> top(Portfolio portfolio, String field, ToDoubleFunction<ProjectRow> figure) {
        return portfolio.listing("-" + field, "").page(null, TO_WATCH).items().stream()
                .filter(row -> figure.applyAsDouble(row) > 0)
                .toList();
    }

    private static double orZero(@Nullable Double figure) {
        return figure == null ? 0 : figure;
    }
}
