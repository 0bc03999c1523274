package dev.cocomo.model.backlog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item's place in its backlog.
 *
 * <p>A family counts the larger of the parent's points and its children's, so a parent adds only what its children do
 * not yet cover. Keeping that sum per depth bounds the work of one change and gives parent links that form a loop a
 * single answer.
 *
 * @param state absent while the item is known only as the parent of others
 * @param below element k is what the children's families count when followed k generations further; empty if none
 * @param commit the version of the backlog that last changed this entry
 */
public record Entry(@Nullable ItemState state, List<Long> below, long commit) {
    /** Generations below an item that are set against its points. */
    public static final int GENERATIONS = 5;

    public static final Entry UNKNOWN = new Entry(null, List.of(), 0);

    public boolean isLive() {
        return state != null && !state.deleted();
    }

    public String parent() {
        return state == null ? "" : state.parent();
    }

    /** What this item adds to the backlog. */
    long countedMicroPoints() {
        return Math.max(0, own() - below(GENERATIONS - 1));
    }

    /** What this item's family counts towards its parent, followed so many generations down. */
    long family(int generations) {
        return generations == 0 ? own() : Math.max(own(), below(generations - 1));
    }

    long below(int generation) {
        return below.isEmpty() ? 0 : below.get(generation);
    }

    private long own() {
        return state == null ? 0 : state.microPoints();
    }
}
