package dev.cocomo.model.calibration;

import dev.cocomo.model.input.InvalidInputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Splits an archive into projects to learn from and projects to test on, in ways that are harder than leave-one-out. */
final class Folds {

    /** Each fold costs a whole fit, so a long archive gets no more folds than this. */
    static final int MOST = 10;

    private static final int LONG_ARCHIVE = 200;
    private static final int LEAST_EARLIER_PROJECTS = 10;

    private Folds() {}

    /** Holds out whole groups. Element i names the group of project i. */
    static List<Fold> byGroup(List<?> groups) {
        return byGroup(groups, groups.size() > LONG_ARCHIVE ? MOST : groups.size());
    }

    static List<Fold> byGroup(List<?> groups, int mostFolds) {
        Map<Object, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < groups.size(); i++) {
            members.computeIfAbsent(groups.get(i), group -> new ArrayList<>()).add(i);
        }
        List<List<Integer>> parts = new ArrayList<>(members.values());
        if (parts.size() > mostFolds) {
            parts = dealt(parts, mostFolds);
        }
        if (parts.stream().anyMatch(part -> groups.size() - part.size() < 2)) {
            throw new InvalidInputException(
                    "groupBy", "holding out the largest group leaves fewer than 2 projects to learn from");
        }
        return parts.stream().map(part -> allBut(part, groups.size())).toList();
    }

    /** Deals the groups out, largest first, each to the fold that is smallest so far. */
    private static List<List<Integer>> dealt(List<List<Integer>> groups, int count) {
        List<List<Integer>> parts = new ArrayList<>();
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        for (List<Integer> group : groups) {
            if (parts.size() < count) {
                parts.add(new ArrayList<>(group));
            } else {
                parts.stream()
                        .min(Comparator.comparingInt(List::size))
                        .orElseThrow()
                        .addAll(group);
            }
        }
        return parts;
    }

    private static Fold allBut(List<Integer> tested, int count) {
        Set<Integer> left = Set.copyOf(tested);
        return new Fold(
                IntStream.range(0, count).boxed().filter(i -> !left.contains(i)).toList(), tested);
    }

    /** Tests each project on those that finished before it. Projects without a date take no part. */
    static List<Fold> forwardInTime(List<@Nullable LocalDate> dates) {
        Map<LocalDate, List<Integer>> byDate = new TreeMap<>();
        for (int i = 0; i < dates.size(); i++) {
            LocalDate date = dates.get(i);
            if (date != null) {
                byDate.computeIfAbsent(date, day -> new ArrayList<>()).add(i);
            }
        }
        int dated = byDate.values().stream().mapToInt(List::size).sum();
        int leastEarlier = Math.max(Jackknife.LEAST_PROJECTS, Math.min(LEAST_EARLIER_PROJECTS, dated / 2));
        int leastTested = dated > LONG_ARCHIVE ? (dated + MOST - 1) / MOST : 1;
        List<Fold> folds = new ArrayList<>();
        List<Integer> earlier = new ArrayList<>();
        List<Integer> waiting = new ArrayList<>();
        for (List<Integer> sameDay : byDate.values()) {
            waiting.addAll(sameDay);
            if (waiting.size() >= leastTested || earlier.size() + waiting.size() == dated) {
                if (earlier.size() >= leastEarlier) {
                    folds.add(new Fold(List.copyOf(earlier), List.copyOf(waiting)));
                }
                earlier.addAll(waiting);
                waiting.clear();
            }
        }
        if (folds.isEmpty()) {
            throw new InvalidInputException(
                    "chronological",
                    "needs " + leastEarlier + " projects that finished before another, and " + dated + " of "
                            + dates.size() + " have a date");
        }
        return folds;
    }

    /** Joins neighbouring periods, each run of which learns from what came before its first. */
    static List<Fold> joined(List<Fold> periods, int mostFolds) {
        int length = (periods.size() + mostFolds - 1) / mostFolds;
        List<Fold> folds = new ArrayList<>();
        for (int first = 0; first < periods.size(); first += length) {
            List<Fold> run = periods.subList(first, Math.min(periods.size(), first + length));
            folds.add(new Fold(
                    run.get(0).training(),
                    run.stream().flatMap(fold -> fold.tested().stream()).toList()));
        }
        return folds;
    }

    record Fold(List<Integer> training, List<Integer> tested) {}
}
