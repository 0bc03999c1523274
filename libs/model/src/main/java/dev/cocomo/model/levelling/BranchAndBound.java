package dev.cocomo.model.levelling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Goes through all picks, largest project first, but for those that a bound shows to be no better than the best. */
final class BranchAndBound {
    private static final int TRIES = 12;

    private final Puzzle puzzle;
    private final Best best;
    private final Steps steps;
    private final int[] order;

    BranchAndBound(Puzzle puzzle, Best best, Steps steps) {
        this.puzzle = puzzle;
        this.best = best;
        this.steps = steps;
        double[] ones = new double[puzzle.room.length];
        Arrays.fill(ones, 1);
        order = IntStream.range(0, puzzle.size())
                .boxed()
                .sorted(Comparator.comparingDouble(project -> -puzzle.options[project][0].priced(ones)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Says whether it came to the end, which proves that the best is the best. It narrows {@code open}. */
    boolean explore(Option[][] open, Relaxation cost, Relaxation overload) {
        if (!steps.within(1)) {
            return false;
        }
        steps.take(40L * open.length);
        if (!puzzle.keepLinks(open) || !narrow(open, cost, overload) || !puzzle.keepLinks(open)) {
            return true;
        }
        for (int project : order) {
            if (open[project].length > 1) {
                return branch(open, project, cost, overload);
            }
        }
        best.offer(Puzzle.firstOf(open));
        return true;
    }

    private boolean branch(Option[][] open, int project, Relaxation cost, Relaxation overload) {
        Relaxation guide = best.fits() ? cost : overload;
        Option[] options = open[project].clone();
        Arrays.sort(options, Comparator.comparingDouble(guide::value));
        for (Option option : options) {
            Option[][] narrower = open.clone();
            narrower[project] = new Option[] {option};
            if (!explore(narrower, cost.branch(), overload.branch())) {
                return false;
            }
        }
        return true;
    }

    /** Takes out the options that cannot lead to better picks. False if none can. */
    private boolean narrow(Option[][] open, Relaxation cost, Relaxation overload) {
        if (!best.fits()) {
            overload.raise(open, best.overload() * 1.05, TRIES);
            if (!overload.keepWithin(open, best.overload() + Best.SAME_OVERLOAD)) {
                return false;
            }
            if (overload.bound() <= Math.max(0, best.overload() - Best.SAME_OVERLOAD)) {
                return true;
            }
        }
        // Only a lower cost can win here. Prices bound that only among picks that fit, so until then they stay at 0.
        cost.raise(open, (double) best.cost(), best.fits() ? TRIES : 0);
        return cost.keepWithin(open, best.cost() - 1.0);
    }
}
