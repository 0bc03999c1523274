package dev.cocomo.model.backlog;

import dev.cocomo.model.input.WhenOmitted;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an item was at one time. Figures are whole millionths, so that sums are exact in any order. An empty module or
 * parent means none.
 *
 * @param unsized absent in format 1, which stored a missing size as 0
 */
public record ItemState(
        Instant time,
        boolean deleted,
        long sequence,
        boolean done,
        long microHours,
        long microPoints,
        String module,
        String parent,
        @Nullable LocalDate created,
        @Nullable LocalDate resolved,
        @WhenOmitted("false") boolean dropped,
        @Nullable Boolean unsized) {
    static final double MILLION = 1e6;

    private static final Comparator<LocalDate> UNDATED_FIRST = Comparator.nullsFirst(Comparator.naturalOrder());

    /** Every field takes part, so two different states never tie and arrival order cannot matter. */
    private static final Comparator<ItemState> SUCCESSION = Comparator.comparing(ItemState::time)
            .thenComparing(ItemState::deleted)
            .thenComparingLong(ItemState::sequence)
            .thenComparing(ItemState::dropped)
            .thenComparing(ItemState::done)
            .thenComparingLong(ItemState::microHours)
            .thenComparingLong(ItemState::microPoints)
            .thenComparing(ItemState::module)
            .thenComparing(ItemState::parent)
            .thenComparing(ItemState::created, UNDATED_FIRST)
            .thenComparing(ItemState::resolved, UNDATED_FIRST)
            .thenComparing(ItemState::isUnsized);

    public static ItemState of(WorkItem item, Instant time) {
        if (item.isDeletion()) {
            return new ItemState(time, true, 0, false, 0, 0, "", "", null, null, false, false);
        }
        boolean done = item.isDone() && !item.isDropped();
        return new ItemState(
                time,
                false,
                Objects.requireNonNullElse(item.sequence(), 0L),
                done,
                millionths(item.hoursSpent()),
                millionths(item.points()),
                Objects.requireNonNullElse(item.module(), "").strip(),
                Objects.requireNonNullElse(item.parent(), ""),
                item.created(),
                done ? item.resolved() : null,
                item.isDropped(),
                item.isUnsized());
    }

    /** Whether the item is in the scope. */
    public boolean isLive() {
        return !deleted && !dropped;
    }

    boolean isUnsized() {
        return unsized == null ? microPoints == 0 && parent.isEmpty() : unsized;
    }

    boolean supersedes(ItemState other) {
        return SUCCESSION.compare(this, other) > 0;
    }

    /** The same state, at another time or in another module. */
    public ItemState with(Instant newTime, String newModule) {
        return new ItemState(
                newTime,
                deleted,
                sequence,
                done,
                microHours,
                microPoints,
                newModule,
                parent,
                created,
                resolved,
                dropped,
                unsized);
    }

    public WorkItem toWorkItem(String id) {
        return WorkItem.builder(id)
                .module(module.isEmpty() ? null : module)
                .points(microPoints / MILLION)
                .done(done)
                .hoursSpent(microHours / MILLION)
                .deleted(deleted)
                .parent(parent.isEmpty() ? null : parent)
                .sequence(sequence)
                .created(created)
                .resolved(resolved)
                .dropped(dropped ? true : null)
                .unsized(microPoints == 0 ? unsized : null)
                .build();
    }

    private static long millionths(@Nullable Double figure) {
        return figure == null ? 0 : Math.round(figure * MILLION);
    }
}
