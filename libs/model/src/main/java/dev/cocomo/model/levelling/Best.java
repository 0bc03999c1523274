package dev.cocomo.model.levelling;

/** The best picks so far: the smallest overload, and then the least cost. */
final class Best {
    /** Two overloads that differ by less than this are the same, so that rounding does not outrank delay. */
    static final double SAME_OVERLOAD = 1e-4;

    private final Puzzle puzzle;
    private Option[] picks;
    private double overload = Double.POSITIVE_INFINITY;
    private long cost;

    Best(Puzzle puzzle) {
        this.puzzle = puzzle;
        picks = Puzzle.firstOf(puzzle.options);
        offer(picks);
    }

    /** Keeps picks that are better, and says whether they were. They must keep the links. */
    boolean offer(Option[] other) {
        double otherOverload = 0;
        for (double excess : puzzle.excess(other)) {
            otherOverload += Math.max(0, excess);
        }
        long otherCost = 0;
        for (Option pick : other) {
            otherCost += pick.cost;
        }
        boolean same = (otherOverload == 0) == fits() && Math.abs(otherOverload - overload) < SAME_OVERLOAD;
        if (same ? otherCost >= cost : otherOverload > overload) {
            return false;
        }
        picks = other.clone();
        overload = otherOverload;
        cost = otherCost;
        return true;
    }

    Option[] picks() {
        return picks.clone();
    }

    boolean fits() {
        return overload == 0;
    }

    double overload() {
        return overload;
    }

    long cost() {
        return cost;
    }
}
