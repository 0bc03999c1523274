package dev.cocomo.model.comparison;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * A part of a module on each side, taken to stand for the same work.
 *
 * @param shareBefore the fraction of the module at {@code from} that takes part
 */
record Pairing(int from, double shareBefore, int to, double shareAfter) {
    private static final double ROUNDING = 1e-12;

    /** Lines up two sets of modules from the easiest to the hardest, and pairs equal fractions of their sizes. */
    static List<Pairing> of(Side before, Collection<Integer> gone, Side after, Collection<Integer> come) {
        List<Integer> first = lineUp(before, gone);
        List<Integer> second = lineUp(after, come);
        double[] firstEnds = ends(before, first);
        double[] secondEnds = ends(after, second);
        List<Pairing> pairings = new ArrayList<>();
        double done = 0;
        int i = 0;
        int j = 0;
        while (i < first.size() && j < second.size()) {
            double end = Math.min(firstEnds[i + 1], secondEnds[j + 1]);
            if (end - done > ROUNDING) {
                pairings.add(new Pairing(
                        first.get(i), (end - done) / (firstEnds[i + 1] - firstEnds[i]),
                        second.get(j), (end - done) / (secondEnds[j + 1] - secondEnds[j])));
            }
            done = end;
            i += firstEnds[i + 1] <= end ? 1 : 0;
            j += secondEnds[j + 1] <= end ? 1 : 0;
        }
        return pairings;
    }

    private static List<Integer> lineUp(Side side, Collection<Integer> modules) {
        return modules.stream()
                .filter(index -> side.result(index).nominalEffortPm() > 0)
                .sorted(Comparator.<Integer>comparingDouble(
                                index -> side.result(index).eaf())
                        .thenComparing(index -> side.module(index).name()))
                .toList();
    }

    /** Where each module ends, from 0 to 1. Within a project, nominal effort is in proportion to size. */
    private static double[] ends(Side side, List<Integer> modules) {
        double[] ends = new double[modules.size() + 1];
        for (int i = 0; i < modules.size(); i++) {
            ends[i + 1] = ends[i] + side.result(modules.get(i)).nominalEffortPm();
        }
        for (int i = 1; i < ends.length; i++) {
            ends[i] /= ends[modules.size()];
        }
        return ends;
    }
}
