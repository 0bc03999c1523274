package dev.cocomo.model.backlog;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;

/**
 * The sums over a backlog's live items, in millionths.
 *
 * @param microPointsByModule points without a module are under the empty name
 * @param asOf the latest time of any item's state
 */
public record BacklogTotals(
        int items, Map<String, Long> microPointsByModule, long microPointsDone, long microHours, Instant asOf) {

    public static final BacklogTotals EMPTY = new BacklogTotals(0, Map.of(), 0, 0, Instant.EPOCH);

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
