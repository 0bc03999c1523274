package dev.cocomo.model.backlog;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The sums over a backlog, in millionths.
 *
 * @param items those in the scope: neither deleted nor dropped
 * @param microPointsByModule points without a module are under the empty name
 * @param microHours those of dropped items too
 * @param asOf the latest time of any item's state
 * @param flow absent in format 1, whose entries must be {@linkplain Tally#recount counted again}
 */
public record BacklogTotals(
        int items,
        Map<String, Long> microPointsByModule,
        long microPointsDone,
        long microHours,
        Instant asOf,
        @Nullable Flow flow) {
    public static final BacklogTotals EMPTY = new BacklogTotals(0, Map.of(), 0, 0, Instant.EPOCH, Flow.EMPTY);

    /** The sums over items whose states all hold on one day. Of two with the same id, one counts. */
    public static BacklogTotals of(List<WorkItem> items, LocalDate day) {
        Instant time = day.atStartOfDay(ZoneOffset.UTC).toInstant();
        Tally tally = new Tally(EMPTY, id -> Entry.UNKNOWN, 0);
        items.forEach(item -> tally.replace(item.id(), ItemState.of(item, time)));
        return tally.totals();
    }

    public Flow requireFlow() {
        return Objects.requireNonNull(flow, "flow");
    }

    public double points() {
        return microPointsByModule.values().stream().reduce(0L, Long::sum) / ItemState.MILLION;
    }

    public double pointsDone() {
        return microPointsDone / ItemState.MILLION;
    }

    public double hoursSpent() {
        return microHours / ItemState.MILLION;
    }

    public Map<String, Double> pointsByModule() {
        Map<String, Double> points = new TreeMap<>();
        microPointsByModule.forEach((module, micro) -> points.put(module, micro / ItemState.MILLION));
        points.remove("");
        return points;
    }
}
