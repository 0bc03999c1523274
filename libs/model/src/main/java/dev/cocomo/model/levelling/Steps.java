package dev.cocomo.model.levelling;

import java.util.function.DoublePredicate;

/** Counts the work of a search. It ends by this count and not by a clock, so that it gives one answer anywhere. */
final class Steps {
    private static final long BETWEEN_REPORTS = 2_000_000;

    private final long most;
    private final DoublePredicate watcher;
    private long taken;
    private long nextReport;
    private boolean interrupted;

    Steps(long most, DoublePredicate watcher) {
        this.most = most;
        this.watcher = watcher;
    }

    /** A step is about one multiplication and addition. */
    void take(long steps) {
        taken += steps;
    }

    /** Whether less than this share of the steps has been taken, and the watcher lets the search go on. */
    boolean within(double share) {
        if (taken >= nextReport && !interrupted) {
            nextReport = taken + BETWEEN_REPORTS;
            interrupted = !watcher.test(Math.min(1, (double) taken / most));
        }
        return !interrupted && taken < share * most;
    }

    boolean interrupted() {
        return interrupted;
    }
}
