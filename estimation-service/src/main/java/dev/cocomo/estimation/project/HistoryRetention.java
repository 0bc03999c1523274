package dev.cocomo.estimation.project;

import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Keeps a busy tracker from filling the disk. Of old revisions in which nothing but work items changed, only the last
 * of each day and those that a snapshot names are kept.
 */
@Singleton
final class HistoryRetention {
    /** Revisions between two rounds of thinning. */
    static final int ROUND = 100;

    /** Two rounds' worth, so that a round lost to a crash is made up by the next. */
    private static final int EXAMINED = 2 * ROUND + 2;

    private final ProjectStore store;
    private final Snapshots snapshots;
    private final long keepAll;

    HistoryRetention(ProjectStore store, Snapshots snapshots, HistorySettings settings) {
        this.store = store;
        this.snapshots = snapshots;
        this.keepAll = settings.keepAll();
    }

    void thin(@Observes Projects.Revised revised) {
        ProjectState newest = revised.after();
        long oldestSafe = newest.revision() - keepAll + 1;
        if (newest.revision() % ROUND != 0 || oldestSafe <= 2) {
            return;
        }
        Iterator<ProjectState> newestFirst = store.revisionsBefore(newest.id(), oldestSafe + 1)
                .takeWhile(each -> each.revision() > oldestSafe - EXAMINED)
                .iterator();
        Set<Long> named = snapshots.namedRevisions(newest.id());
        List<Long> spare = new ArrayList<>();
        // Three at a time, since a revision can be large.
        ProjectState later = null;
        ProjectState state = null;
        while (newestFirst.hasNext()) {
            ProjectState earlier = newestFirst.next();
            if (later != null
                    && state != null
                    && onlyItemsChanged(earlier, state)
                    && onlyItemsChanged(state, later)
                    && day(state).equals(day(later))
                    && !named.contains(state.revision())) {
                spare.add(state.revision());
            }
            later = state;
            state = earlier;
        }
        store.forget(newest.id(), spare);
    }

    private static boolean onlyItemsChanged(ProjectState before, ProjectState after) {
        return after.change().cause() == Change.Cause.TRACKER
                && !before.deleted()
                && before.typedProject().equals(after.project())
                && before.requireEstimate()
                        .model()
                        .equals(after.requireEstimate().model());
    }

    private static LocalDate day(ProjectState state) {
        return LocalDate.ofInstant(state.change().at(), ZoneOffset.UTC);
    }
}
