package dev.cocomo.portfolio.page;

import dev.cocomo.kit.page.CategoryChart;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.portfolio.snapshot.Snapshot;
import dev.cocomo.portfolio.snapshot.Trend;
import dev.cocomo.portfolio.snapshot.Trend.TrendPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The snapshots, newest first, and the trend across them. */
public record SnapshotList(Heading heading, List<Snapshot> snapshots, Trend trend) {
    static SnapshotList of(Heading heading, List<Snapshot> oldestFirst) {
        List<Snapshot> newestFirst = new ArrayList<>(oldestFirst);
        Collections.reverse(newestFirst);
        return new SnapshotList(heading, newestFirst, Trend.of(oldestFirst, heading.summary()));
    }

    public List<Chart> charts() {
        Chart effort = chart("Development effort", "PM")
                .line("Outlook", point -> point.summary().forecastEffortPm())
                .line("Estimate", point -> point.summary().effortPm())
                .dashed("P10", point -> point.summary().range().effortPm().p10())
                .dashed("P90", point -> point.summary().range().effortPm().p90());
        return Stream.concat(
                        Stream.of(effort),
                        Costs.headline(heading.summary()).stream().map(this::costChart))
                .toList();
    }

    private Chart costChart(Costs now) {
        return chart("Cost in " + now.currency(), now.currency())
                .line(
                        "Outlook",
                        point -> now.counterpartIn(point.summary())
                                .map(Costs::forecast)
                                .orElse(null))
                .line(
                        "Development",
                        point -> now.counterpartIn(point.summary())
                                .map(Costs::development)
                                .orElse(null))
                .line(
                        "Ownership",
                        point -> now.counterpartIn(point.summary())
                                .map(Costs::ownership)
                                .orElse(null));
    }

    private CategoryChart<TrendPoint> chart(String title, String unit) {
        return new CategoryChart<>(title, unit, trend.points(), "Snapshot", TrendPoint::name);
    }
}
