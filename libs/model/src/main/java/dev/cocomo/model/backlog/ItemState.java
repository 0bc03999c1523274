package dev.cocomo.model.backlog;

import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an item was at one time. Figures are whole millionths, so that sums are exact in any order. An empty module or
 * parent means none.
 */
public record ItemState(
        Instant time,
        boolean deleted,
        long sequence,
        boolean done,
        long microHours,
        long microPoints,
        String module,
        String parent) {

    static final double MILLION = 1e6;

    /** Every field takes part, so two different states never tie and arrival order cannot matter. */
    private static final Comparator<ItemState> SUCCESSION = Comparator.comparing(ItemState::time)
            .thenComparing(ItemState::deleted)
            .thenComparingLong(ItemState::sequence)
            .thenComparing(ItemState::done)
            .thenComparingLong(ItemState::microHours)
            .thenComparingLong(ItemState::microPoints)
            .thenComparing(ItemState::module)
            .thenComparing(ItemState::parent);

    public static ItemState of(WorkItem item, Instant time) {
        if (item.isDeletion()) {
            return new ItemState(time, true, 0, false, 0, 0, "", "");
        }
        return new ItemState(
                time,
                false,
                Objects.requireNonNullElse(item.sequence(), 0L),
                Objects.requireNonNullElse(item.done(), false),
                millionths(item.hoursSpent()),
                millionths(item.points()),
                Objects.requireNonNullElse(item.module(), "").strip(),
                Objects.requireNonNullElse(item.parent(), ""));
    }

    boolean supersedes(ItemState other) {
        return SUCCESSION.compare(this, other) > 0;
    }

    public WorkItem toWorkItem(String id) {
        return new WorkItem(
                id,
                module.isEmpty() ? null : module,
                microPoints / MILLION,
                done,
                microHours / MILLION,
                deleted,
                parent.isEmpty() ? null : parent,
                sequence);
    }

    private static long millionths(@Nullable Double figure) {
        return figure == null ? 0 : Math.round(figure * MILLION);
    }
}
