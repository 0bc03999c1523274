package dev.cocomo.model.levelling;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;

/**
 * Picks a delay for each project so that the overload is smallest, and then so that the weighted delay is least.
 * Overload is what is taken beyond what is available, summed over every resource and period. The same input and
 * number of steps give the same answer.
 */
public final class Leveller {
    /** Past this many projects with a choice, a proof is out of reach and the steps are better spent searching. */
    private static final int MOST_TO_PROVE = 100;

    private static final int ROOT_TRIES = 400;
    private static final int USUAL_PASSES = 4000;
    private static final long USUAL_LEAST_STEPS = 250_000_000;

    private final Puzzle puzzle;

    /**
     * Throws {@link dev.cocomo.model.input.InvalidInputException} if the links form a circle or cannot be kept.
     *
     * @param available what the candidates may take of each resource in each period: infinite where there is no
     *     limit, as past the end, and negative where other work is over it already. Use one unit for all resources.
     */
    public Leveller(List<Candidate> candidates, List<double[]> available) {
        puzzle = new Puzzle(candidates, available);
    }

    /** As many steps as a case of this size usually repays. A step is about one multiplication and addition. */
    public long usualSteps() {
        return Math.max(USUAL_LEAST_STEPS, USUAL_PASSES * puzzle.steps());
    }

    /** @param watcher is often told the share of the steps that has been taken, and says whether to go on */
    public Levelled level(long mostSteps, DoublePredicate watcher) {
        Steps steps = new Steps(mostSteps, watcher);
        Best best = new Best(puzzle);
        long ofLinks = best.cost();
        Relaxation overload = new Relaxation(puzzle, Relaxation.Of.OVERLOAD, steps);
        if (best.fits()) {
            return answer(best, ofLinks, true, overload, steps);
        }
        overload.raise(puzzle.options, best.overload(), ROOT_TRIES / 4);
        long movable = Arrays.stream(puzzle.options)
                .filter(options -> options.length > 1)
                .count();
        boolean provable = movable <= MOST_TO_PROVE;
        Relaxation cost = new Relaxation(puzzle, Relaxation.Of.COST, steps);
        long bound = search(best, cost, steps, provable ? 0.4 : 1, provable ? movable * movable : Long.MAX_VALUE);
        boolean proved = best.fits() && best.cost() <= bound;
        if (provable && !proved) {
            proved = new BranchAndBound(puzzle, best, steps).explore(puzzle.options.clone(), cost, overload.branch());
        }
        return answer(best, Math.max(ofLinks, bound), proved, overload, steps);
    }

    /** Searches until a share of the steps is gone, or so many rounds have brought nothing. Returns a lower bound. */
    private long search(Best best, Relaxation cost, Steps steps, double share, long patience) {
        LocalSearch search = new LocalSearch(puzzle, steps);
        Option[] picks = best.picks();
        long bound = -1;
        long idle = 0;
        for (int round = 0; idle <= patience && steps.within(share); round++) {
            picks = search.round(round % 4 == 0 ? best.picks() : picks, cost);
            idle = best.offer(picks) ? 0 : idle + 1;
            if (best.fits() && bound < 0) {
                cost.raise(puzzle.options, (double) best.cost(), ROOT_TRIES);
                bound = (long) Math.max(0, Math.ceil(cost.bound()));
            }
            if (best.cost() <= bound) {
                break;
            }
        }
        return bound;
    }

    private Levelled answer(Best best, long bound, boolean proved, Relaxation overload, Steps steps) {
        Map<String, Integer> delays = new TreeMap<>();
        Option[] picks = best.picks();
        for (int project = 0; project < picks.length; project++) {
            if (picks[project].delayMonths > 0) {
                delays.put(puzzle.ids.get(project), picks[project].delayMonths);
            }
        }
        return new Levelled(
                Collections.unmodifiableMap(delays),
                best.cost(),
                proved ? best.cost() : bound,
                proved,
                puzzle.unavoidableOverload > 0 || (!best.fits() && (proved || overload.bound() > 0)),
                steps.interrupted());
    }
}
