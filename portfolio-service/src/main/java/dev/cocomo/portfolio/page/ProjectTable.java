package dev.cocomo.portfolio.page;

import dev.cocomo.portfolio.listing.Listing;
import dev.cocomo.portfolio.listing.Sort;
import java.util.List;

/** A page of rows whose columns sort. */
public record ProjectTable(Heading heading, Sort sort, Listing.ProjectRows rows) {
    private static final int ROWS = 50;

    /** {@code direction} is as {@code aria-sort} has it. */
    public record SortLink(String label, Address link, String direction, boolean text) {}

    static ProjectTable of(Heading heading, Listing listing) {
        String after = heading.at().one("after");
        return new ProjectTable(heading, listing.sort(), listing.page(after.isEmpty() ? null : after, ROWS));
    }

    public List<SortLink> columns() {
        return List.of(
                column("Project", "name", true),
                column("Status", "status", true),
                column("Start", "startDate", true),
                column("Planned finish", "finishDate", true),
                column("Forecast finish", "outlook.finishDate", true),
                column("Forecast cost", "forecastCost", false),
                column("Size (SLOC)", "sloc", false),
                column("Effort (PM)", "effortPm", false),
                column("Development", "cost", false),
                column("Maintenance", "maintenanceCost", false),
                column("Ownership", "ownershipCost", false),
                column("Risk", "totalRisk", false),
                column("Done", "percentComplete", false),
                column("Growth", "scopeGrowthPercent", false),
                column("Health", "health", false));
    }

    public Address csv() {
        return heading.at()
                .csv("/projects")
                .with("sort", order(sort.field(), sort.descending()))
                .with("search", heading.at().one("search"));
    }

    /** Words and dates sort upwards at first, and figures downwards. */
    private SortLink column(String label, String field, boolean text) {
        boolean current = sort.field().equals(field);
        String direction = sort.descending() ? "descending" : "ascending";
        Address link = heading.at().without("after").with("sort", order(field, current ? !sort.descending() : !text));
        return new SortLink(label, link, current ? direction : "none", text);
    }

    private static String order(String field, boolean descending) {
        return descending ? "-" + field : field;
    }
}
