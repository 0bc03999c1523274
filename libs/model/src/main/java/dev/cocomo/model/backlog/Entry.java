package dev.cocomo.model.backlog;

import dev.cocomo.model.input.WhenOmitted;
import java.util.List;
import java.util.stream.IntStream;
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
 * @param unsizedChildren how many children have no size yet
 * @param loggedChildren how many children have hours
 */
public record Entry(
        @Nullable ItemState state,
        List<Long> below,
        long commit,
        @WhenOmitted("0") int unsizedChildren,
        @WhenOmitted("0") int loggedChildren) {
    /** Generations below an item that are set against its points. */
    public static final int GENERATIONS = 5;

    public static final Entry UNKNOWN = new Entry(null, List.of(), 0, 0, 0);

    public boolean isLive() {
        return state != null && state.isLive();
    }

    public String parent() {
        return state == null ? "" : state.parent();
    }

    /** The points that this item adds to the size. */
    long countedMicroPoints() {
        return Math.max(0, own() - below(GENERATIONS - 1));
    }

    /** What this item adds to the work. Children without a size tell more of its progress than its own points do. */
    Work counted() {
        if (unsizedChildren > 0) {
            return Work.NONE;
        }
        return isUnsized() ? Work.UNSIZED_ITEM : countedMicroPoints() > 0 ? Work.item(countedMicroPoints()) : Work.NONE;
    }

    /** Teams often size a story and log its hours on its subtasks. */
    boolean familyHasHours() {
        return hasHours() || loggedChildren > 0;
    }

    Entry with(ItemState next, long nextCommit) {
        return new Entry(next, below, nextCommit, unsizedChildren, loggedChildren);
    }

    boolean givesItsParentTheSameAs(Entry other) {
        return isUnsized() == other.isUnsized()
                && hasHours() == other.hasHours()
                && IntStream.range(0, GENERATIONS).allMatch(k -> family(k) == other.family(k));
    }

    /** This parent after one child has changed. {@link #UNKNOWN} stands for a child that comes or goes. */
    Entry withChild(Entry before, Entry after, long nextCommit) {
        return new Entry(
                state,
                IntStream.range(0, GENERATIONS)
                        .mapToObj(k -> below(k) - before.family(k) + after.family(k))
                        .toList(),
                nextCommit,
                unsizedChildren + one(after.isUnsized()) - one(before.isUnsized()),
                loggedChildren + one(after.hasHours()) - one(before.hasHours()));
    }

    /** What this item's family counts towards its parent, followed so many generations down. */
    private long family(int generations) {
        return generations == 0 ? own() : Math.max(own(), below(generations - 1));
    }

    private long below(int generation) {
        return below.isEmpty() ? 0 : below.get(generation);
    }

    private long own() {
        return state != null && state.isLive() ? state.microPoints() : 0;
    }

    private boolean isUnsized() {
        return state != null && state.isLive() && state.isUnsized() && below(GENERATIONS - 1) == 0;
    }

    private boolean hasHours() {
        return state != null && state.microHours() > 0;
    }

    private static int one(boolean counts) {
        return counts ? 1 : 0;
    }
}
