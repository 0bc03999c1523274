package dev.cocomo.model.levelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One option is to be picked for each project. Projects are numbered so that each follows those that it waits for. */
final class Puzzle {
    final List<String> ids;
    final double[] room;
    final double unavoidableOverload;

    /** Each project's, by rising cost. The first options keep every link, and any other can be made to. */
    final Option[][] options;

    final int[][] predecessors;
    final int[][] successors;

    Puzzle(List<Candidate> candidates, List<double[]> available) {
        List<Candidate> ordered = Links.inOrder(candidates);
        Cells cells = new Cells(ordered, available);
        ids = ordered.stream().map(Candidate::id).toList();
        room = cells.room;
        unavoidableOverload = cells.unavoidable;
        options = ordered.stream()
                .map(candidate -> candidate.choices().stream()
                        .map(choice -> cells.option(choice, candidate.priority()))
                        .toArray(Option[]::new))
                .toArray(Option[][]::new);
        predecessors = new int[options.length][];
        Map<String, Integer> numbers = new HashMap<>();
        List<List<Integer>> followers = new ArrayList<>();
        for (int project = 0; project < options.length; project++) {
            numbers.put(ids.get(project), project);
            followers.add(new ArrayList<>());
            predecessors[project] = ordered.get(project).startsAfter().stream()
                    .mapToInt(id -> Objects.requireNonNull(numbers.get(id)))
                    .toArray();
            for (int predecessor : predecessors[project]) {
                followers.get(predecessor).add(project);
            }
        }
        successors = followers.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        keepLinks(options);
    }

    int size() {
        return options.length;
    }

    /** The steps that it takes to look at every option once. */
    long steps() {
        return Arrays.stream(options)
                .flatMap(Arrays::stream)
                .mapToLong(option -> option.steps)
                .sum();
    }

    /** Takes out the options that break a link whatever else is picked. False if a project is left without any. */
    boolean keepLinks(Option[][] open) {
        for (int project = 0; project < open.length; project++) {
            for (int predecessor : predecessors[project]) {
                long finish = open[predecessor][0].finish;
                open[project] = Arrays.stream(open[project])
                        .filter(option -> option.start > finish)
                        .toArray(Option[]::new);
            }
            if (open[project].length == 0) {
                return false;
            }
        }
        for (int project = open.length - 1; project >= 0; project--) {
            for (int successor : successors[project]) {
                long start = open[successor][open[successor].length - 1].start;
                open[project] = Arrays.stream(open[project])
                        .filter(option -> option.finish < start)
                        .toArray(Option[]::new);
            }
        }
        return true;
    }

    /** By how much each cell is over its room; negative where some is left. */
    double[] excess(Option[] picks) {
        double[] excess = new double[room.length];
        Arrays.setAll(excess, cell -> -room[cell]);
        for (Option pick : picks) {
            pick.addTo(excess, 1);
        }
        return excess;
    }

    static Option[] firstOf(Option[][] open) {
        return Arrays.stream(open).map(options -> options[0]).toArray(Option[]::new);
    }
}
