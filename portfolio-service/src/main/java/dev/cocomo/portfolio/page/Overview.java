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
import dev.cocomo.portfolio.listing.ProjectRow;
import dev.cocomo.portfolio.totals.Grouping;
import dev.cocomo.portfolio.totals.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
        List<ProjectRow> growing) {
    private static final int TO_WATCH = 5;
    private static final int MOST_GROUPS = 25;

    /** {@code link} lists the group's projects, where a filter can. */
    public record GroupLine(String label, @Nullable Address link, Summary summary) {}

    static Overview of(Heading heading, Portfolio portfolio) {
        String by = heading.at().one("by");
        return new Overview(
                heading,
                portfolio.demand(Window.ALL),
                portfolio.settings().fiscalYearStartMonth(),
                portfolio.groups(by.isEmpty() ? "status" : by),
                top(portfolio, "totalRisk", ProjectRow::totalRisk),
                top(portfolio, "scopeGrowthPercent", Overview::growthOf));
    }

    public Summary summary() {
        return heading.summary();
    }

    /** Each currency, then all of them converted unless that would say the same again. */
    public List<Costs> costLines() {
        List<Costs> lines = new ArrayList<>(Costs.apart(summary()));
        Costs.headline(summary()).stream()
                .filter(total -> total.converted()
                        && lines.stream().anyMatch(line -> !line.currency().equals(total.currency())))
                .findFirst()
                .ifPresent(lines::add);
        return lines;
    }

    public double ownershipEffortPm() {
        return summary().effortPm() + summary().maintenanceEffortPm();
    }

    public @Nullable DemandMonth peak() {
        return demand.months().stream()
                .max(Comparator.comparingDouble(DemandMonth::staff))
                .orElse(null);
    }

    public boolean hasCapacity() {
        return demand.months().stream().anyMatch(month -> month.capacityStaff() != null);
    }

    public Chart staffChart() {
        CategoryChart<DemandMonth> chart = new CategoryChart<>(
                        "Staff demand", "people", demand.months(), "Month", month -> Formats.month(month.month()))
                .area("Development", DemandMonth::developmentStaff)
                .stacked();
        if (summary().maintainedCount() > 0) {
            chart.area("Maintenance", DemandMonth::maintenanceStaff);
        }
        return hasCapacity() ? chart.dashed("Capacity", DemandMonth::capacityStaff) : chart;
    }

    public List<Chart> spendingCharts() {
        String prefix = fiscalYearStartMonth == 1 ? "" : "FY";
        return Costs.headline(summary()).stream()
                .<Chart>map(costs -> new CategoryChart<FiscalYear>(
                                "Spending by year in " + costs.currency(),
                                costs.currency(),
                                demand.fiscalYears(),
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
                .sorted(Comparator.comparingDouble(group -> -group.summary().effortPm()))
                .limit(MOST_GROUPS)
                .map(group -> line(group.group(), group.summary()))
                .toList();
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

    private static double growthOf(ProjectRow row) {
        return row.progress() == null ? 0 : orZero(row.progress().scopeGrowthPercent());
    }

    private static double orZero(@Nullable Double figure) {
        return figure == null ? 0 : figure;
    }
}
