package dev.cocomo.portfolio.page;

import dev.cocomo.kit.listing.Order;
import dev.cocomo.portfolio.listing.Listing;
import java.util.List;

/** A page of rows whose columns sort. */
public record ProjectTable(Heading heading, Order order, Listing.ProjectRows rows) {
    private static final int ROWS = 50;

    static ProjectTable of(Heading heading, Listing listing) {
        String after = heading.at().one("after");
        return new ProjectTable(heading, listing.sort().order(), listing.page(after.isEmpty() ? null : after, ROWS));
    }

    public List<Order.Column> columns() {
        return List.of(
                order.column("Project", "name", true),
                order.column("Status", "status", true),
                order.column("Start", "startDate", true),
                order.column("Planned finish", "finishDate", true),
                order.column("Forecast finish", "outlook.finishDate", true),
                order.column("Forecast cost", "forecastCost", false),
                order.column("Size (SLOC)", "sloc", false),
                order.column("Effort (PM)", "effortPm", false),
                order.column("Development", "cost", false),
                order.column("Maintenance", "maintenanceCost", false),
                order.column("Ownership", "ownershipCost", false),
                order.column("Risk", "totalRisk", false),
                order.column("Done", "percentComplete", false),
                order.column("Growth", "scopeGrowthPercent", false),
                order.column("Health", "health", false));
    }

    public Address csv() {
        return heading.at()
                .csv("/projects")
                .with("sort", order.text())
                .with("search", heading.at().one("search"));
    }
}
