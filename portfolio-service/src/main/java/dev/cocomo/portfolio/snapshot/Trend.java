package dev.cocomo.portfolio.snapshot;

import dev.cocomo.portfolio.totals.Summary;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The whole portfolio at each snapshot, oldest first, and last as it is now. */
public record Trend(List<TrendPoint> points) {
    /** The live point has the id {@code now} and no time. */
    public record TrendPoint(
            String id, String name, @Nullable Instant takenAt, Summary summary) {}

    public static Trend of(List<Snapshot> snapshots, Summary now) {
        return new Trend(Stream.concat(
                        snapshots.stream()
                                .map(each -> new TrendPoint(each.id(), each.name(), each.takenAt(), each.summary())),
                        Stream.of(new TrendPoint(Portfolios.NOW, "Now", null, now)))
                .toList());
    }
}
