package dev.cocomo.model.backlog;

import dev.cocomo.model.input.InvalidInputException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Applies item states to one backlog in memory, touching only those items and their ancestors. */
public final class Tally {
    public static final int MAX_ITEMS = 50_000;
    static final int MAX_MODULES = 2_000;

    private final Function<String, Entry> saved;
    private final long commit;
    private final Map<String, Entry> changed = new HashMap<>();
    private final Map<String, Long> microPointsByModule;
    private final FlowTally flow;
    private int items;
    private long microPointsDone;
    private long microHours;
    private Instant asOf;

    public Tally(BacklogTotals start, Function<String, Entry> saved, long commit) {
        this.saved = saved;
        this.commit = commit;
        microPointsByModule = new TreeMap<>(start.microPointsByModule());
        flow = new FlowTally(start.requireFlow());
        items = start.items();
        microPointsDone = start.microPointsDone();
        microHours = start.microHours();
        asOf = start.asOf();
    }

    /** Counts a whole backlog from its items' states alone. */
    public static Tally recount(Map<String, ItemState> states, long commit) {
        Tally tally = new Tally(BacklogTotals.EMPTY, id -> Entry.UNKNOWN, commit);
        states.forEach(tally::replace);
        return tally;
    }

    /** Keeps the state if it is the item's latest. Throws, having changed nothing, if a limit would be passed. */
    public void apply(String id, ItemState state) {
        Entry before = entry(id);
        ItemState known = before.state();
        if (known != null && !state.supersedes(known)) {
            return;
        }
        if (state.isLive() && !before.isLive() && items >= MAX_ITEMS) {
            throw new InvalidInputException("id", "the project already has 50,000 live items, which is the limit");
        }
        if (microPointsByModule.size() >= MAX_MODULES
                && state.microPoints() > 0
                && !microPointsByModule.containsKey(state.module())) {
            throw new InvalidInputException("module", "the backlog already names 2,000 modules, which is the limit");
        }
        replace(id, state);
    }

    /** Moves the item to its module's new name, if that has one. */
    public void renameModule(String id, Map<String, String> newNames) {
        ItemState state = entry(id).state();
        if (state != null && newNames.containsKey(state.module())) {
            replace(id, state.with(state.time(), newNames.get(state.module())));
        }
    }

    /** Takes the state whatever its time, and whatever the limits. */
    void replace(String id, ItemState state) {
        asOf = state.time().isAfter(asOf) ? state.time() : asOf;
        Entry before = entry(id);
        replace(id, before, before.with(state, commit));
    }

    private void replace(String id, Entry before, Entry after) {
        changed.put(id, after);
        count(before, -1);
        count(after, 1);
        if (before.parent().equals(after.parent())) {
            replaceChild(after.parent(), before, after);
        } else {
            replaceChild(before.parent(), before, Entry.UNKNOWN);
            replaceChild(after.parent(), Entry.UNKNOWN, after);
        }
    }

    public Map<String, Entry> changed() {
        return changed;
    }

    public BacklogTotals totals() {
        return new BacklogTotals(items, microPointsByModule, microPointsDone, microHours, asOf, flow.flow());
    }

    private Entry entry(String id) {
        Entry entry = changed.get(id);
        return entry == null ? saved.apply(id) : entry;
    }

    /** A difference moves one generation deeper with each step up, so this ends even where parents form a loop. */
    private void replaceChild(String parentId, Entry before, Entry after) {
        if (!parentId.isEmpty() && !before.givesItsParentTheSameAs(after)) {
            Entry parent = entry(parentId);
            replace(parentId, parent, parent.withChild(before, after, commit));
        }
    }

    private void count(Entry entry, int sign) {
        ItemState state = entry.state();
        if (state == null || state.deleted()) {
            return;
        }
        long points = sign * entry.countedMicroPoints();
        items += state.dropped() ? 0 : sign;
        microHours += sign * state.microHours();
        microPointsDone += state.done() ? points : 0;
        microPointsByModule.merge(state.module(), points, Long::sum);
        microPointsByModule.remove(state.module(), 0L);
        flow.count(entry, state, sign);
    }
}
