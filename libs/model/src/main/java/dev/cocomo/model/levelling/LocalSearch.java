package dev.cocomo.model.levelling;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds good picks quickly. Each project in turn takes the option with the least cost plus fines for overload, and
 * the fines of overloaded cells rise until all fits. The next round lowers them, so that projects can trade places.
 */
final class LocalSearch {
    private static final long SEED = 2000;
    private static final int MOST_RISES = 60;
    private static final int MOST_SETTLING_PASSES = 20;

    /** At this fine no saving in delay is worth an overload. */
    private static final double PROHIBITIVE = 1e8;

    /** A smaller gain may be rounding. */
    private static final double LEAST_GAIN = 1e-3;

    private final Puzzle puzzle;
    private final Steps steps;
    private final Random random = new Random(SEED);
    private final int[] movable;
    private final double[] prohibitive;
    private final double lowestFine;
    private final Deque<Pushed> pushed = new ArrayDeque<>();
    private Option[] picks;
    private double[] excess;

    /** A project that has made way for one that it waits for, and where it was. */
    private record Pushed(int project, Option from) {}

    LocalSearch(Puzzle puzzle, Steps steps) {
        this.puzzle = puzzle;
        this.steps = steps;
        movable = IntStream.range(0, puzzle.size())
                .filter(project -> puzzle.options[project].length > 1)
                .toArray();
        picks = Puzzle.firstOf(puzzle.options);
        excess = puzzle.excess(picks);
        prohibitive = new double[excess.length];
        Arrays.fill(prohibitive, PROHIBITIVE);
        // A fine at which a month's delay of an average project costs several times all its load.
        double[] ones = new double[excess.length];
        Arrays.fill(ones, 1);
        double load = Arrays.stream(movable)
                .mapToDouble(project -> picks[project].priced(ones))
                .sum();
        lowestFine = 0.2 * (1 + movable.length) / (1 + load);
    }

    /** Searches on from some picks, with fines that begin near a relaxation's prices. */
    Option[] round(Option[] from, Relaxation guide) {
        picks = from;
        excess = puzzle.excess(picks);
        double level = 0.3 + random.nextDouble();
        double[] fines = new double[excess.length];
        Arrays.setAll(fines, cell -> level * (guide.price(cell) + lowestFine) * (0.9 + 0.2 * random.nextDouble()));
        shake();
        double rise = 0.02 + 0.2 * random.nextDouble();
        for (int rises = 0; rises < MOST_RISES && steps.within(1); rises++) {
            pass(fines);
            if (!raise(fines, 1 + rise)) {
                break;
            }
            rise *= 1.05;
        }
        int passes = 0;
        while (pass(prohibitive) && passes < MOST_SETTLING_PASSES && steps.within(1)) {
            passes++;
        }
        return picks;
    }

    /** Puts a few projects anywhere, which leads out of picks that no single move improves. */
    private void shake() {
        for (int count = random.nextInt(4); count > 0 && movable.length > 0; count--) {
            int project = movable[random.nextInt(movable.length)];
            Option option = puzzle.options[project][random.nextInt(puzzle.options[project].length)];
            if (option.start > lastFinishBefore(project)) {
                picks[project].addTo(excess, -1);
                place(project, option, prohibitive);
                pushed.clear();
            }
        }
    }

    private boolean raise(double[] fines, double factor) {
        boolean overloaded = false;
        for (int cell = 0; cell < fines.length; cell++) {
            if (excess[cell] > 0) {
                fines[cell] *= factor;
                overloaded = true;
            }
        }
        steps.take(fines.length);
        return overloaded;
    }

    /** Gives each project its turn, in a new order. Says whether any moved. */
    private boolean pass(double[] fines) {
        boolean moved = false;
        for (int i = 0; i < movable.length; i++) {
            int other = i + random.nextInt(movable.length - i);
            int project = movable[other];
            movable[other] = movable[i];
            movable[i] = project;
            moved |= move(project, fines);
        }
        return moved;
    }

    private boolean move(int project, double[] fines) {
        Option present = picks[project];
        present.addTo(excess, -1);
        Option chosen = present;
        double least = value(present, fines);
        long after = lastFinishBefore(project);
        for (Option option : puzzle.options[project]) {
            if (option.cost >= least) {
                break;
            }
            if (option.cost != present.cost && option.start > after) {
                double value = value(option, fines) + valueOfPushing(project, option, fines);
                if (value < least - LEAST_GAIN) {
                    least = value;
                    chosen = option;
                }
            }
        }
        place(project, chosen, fines);
        pushed.clear();
        return chosen.cost != present.cost;
    }

    private double value(Option option, double[] fines) {
        steps.take(option.steps);
        return option.cost + option.fine(excess, fines);
    }

    /** What it would cost the projects that wait for one to make way for this option of it. */
    private double valueOfPushing(int project, Option option, double[] fines) {
        if (puzzle.successors[project].length == 0) {
            return 0;
        }
        double value = place(project, option, fines);
        while (!pushed.isEmpty()) {
            Pushed last = pushed.pop();
            picks[last.project()].addTo(excess, -1);
            picks[last.project()] = last.from();
            last.from().addTo(excess, 1);
        }
        option.addTo(excess, -1);
        return value;
    }

    /** Puts back a project whose load has been taken out, and returns what that costs those that wait for it. */
    private double place(int project, Option option, double[] fines) {
        picks[project] = option;
        option.addTo(excess, 1);
        steps.take(2L * option.steps + puzzle.successors[project].length);
        double value = 0;
        for (int successor : puzzle.successors[project]) {
            Option from = picks[successor];
            if (from.start <= option.finish) {
                Option to = Arrays.stream(puzzle.options[successor])
                        .filter(later -> later.start > option.finish)
                        .findFirst()
                        .orElseThrow();
                pushed.push(new Pushed(successor, from));
                from.addTo(excess, -1);
                value += value(to, fines) - value(from, fines) + place(successor, to, fines);
            }
        }
        return value;
    }

    private long lastFinishBefore(int project) {
        long last = Long.MIN_VALUE;
        for (int predecessor : puzzle.predecessors[project]) {
            last = Math.max(last, picks[predecessor].finish);
        }
        return last;
    }
}
