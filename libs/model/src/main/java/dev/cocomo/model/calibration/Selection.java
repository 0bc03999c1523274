package dev.cocomo.model.calibration;

import dev.cocomo.model.analogy.Analogy;
import dev.cocomo.model.calibration.CalibrationResult.SkippedProject;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Model;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The projects of an archive that a calibration uses, in archive order, and those that it does not.
 *
 * @param usableCount how many could have been used but for the analogy method's limit
 */
record Selection(List<Specimen> used, List<SkippedProject> skipped, int usableCount) {

    static Selection of(List<ArchivedProject> archive, Baseline baseline, Progress progress) {
        Model start = Model.of(baseline.current().id(), baseline.current().name(), baseline.start());
        List<Specimen> usable = new ArrayList<>();
        List<SkippedProject> skipped = new ArrayList<>();
        for (ArchivedProject archived : archive) {
            progress.reached((double) (usable.size() + skipped.size()) / archive.size());
            if (archived.excludedBecause() != null) {
                skipped.add(skip(archived, "excluded: " + archived.excludedBecause()));
                continue;
            }
            try {
                usable.add(Specimen.of(archived, start, baseline));
            } catch (InvalidInputException e) {
                skipped.add(skip(archived, String.valueOf(e.getMessage())));
            }
        }
        requireEnough(usable, skipped);
        return new Selection(usable, skipped, usable.size());
    }

    /** What a method can use of it. */
    Selection forMethod(CalibrationMethod method) {
        if (method == CalibrationMethod.EXPONENT && isOneSize(used)) {
            throw new InvalidInputException(
                    "method", "the projects are all the same size, so no exponent can be fitted; use constant");
        }
        if (method != CalibrationMethod.ANALOGY || used.size() <= Analogy.MOST_PRECEDENTS) {
            return this;
        }
        List<SkippedProject> all = new ArrayList<>(skipped);
        byAge().limit(used.size() - Analogy.MOST_PRECEDENTS)
                .forEach(i -> all.add(skip(used.get(i).archived(), "analogy uses the newest 1,000 projects")));
        return new Selection(newest(Analogy.MOST_PRECEDENTS).used, all, usableCount);
    }

    Selection newest(int count) {
        return used.size() <= count
                ? this
                : new Selection(
                        byAge().skip(used.size() - count)
                                .sorted()
                                .map(used::get)
                                .toList(),
                        skipped,
                        usableCount);
    }

    List<@Nullable LocalDate> finishDates() {
        List<@Nullable LocalDate> dates = new ArrayList<>();
        used.forEach(specimen -> dates.add(specimen.finishDate()));
        return dates;
    }

    static boolean isOneSize(List<Specimen> specimens) {
        double firstSize = specimens.get(0).profile().sloc();
        return specimens.stream().allMatch(one -> one.profile().sloc() == firstSize);
    }

    private static void requireEnough(List<Specimen> usable, List<SkippedProject> skipped) {
        if (usable.size() < 2) {
            String example = skipped.isEmpty()
                    ? ""
                    : "; " + Words.quoted(skipped.get(0).name()) + " was not used ("
                            + skipped.get(0).reason() + ")";
            throw new InvalidInputException(
                    "", "a calibration needs at least 2 usable projects, and there are " + usable.size() + example);
        }
    }

    /** Oldest first, and undated projects before all. Of two that finished on one day, the later in the archive is newer. */
    private Stream<Integer> byAge() {
        return IntStream.range(0, used.size())
                .boxed()
                .sorted(Comparator.comparing(
                        i -> Objects.requireNonNullElse(used.get(i).finishDate(), LocalDate.MIN)));
    }

    private static SkippedProject skip(ArchivedProject archived, String reason) {
        return new SkippedProject(archived.id(), archived.project().name(), reason);
    }

    void requireTag(String field, String tag) {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        used.forEach(specimen -> known.addAll(specimen.profile().tags().keySet()));
        if (!known.contains(tag)) {
            throw new InvalidInputException(
                    field, "no project has the tag " + Words.quoted(tag) + Spelling.didYouMean(tag, known));
        }
    }

    /** Each project's group. One without the tag is a group of its own. */
    List<Object> groups(String groupBy) {
        if (groupBy.equals(CalibrationOptions.BY_RATINGS)) {
            return used.stream()
                    .<Object>map(one -> List.copyOf(one.profile().levels().entrySet()))
                    .toList();
        }
        requireTag("groupBy", groupBy);
        return IntStream.range(0, used.size())
                .<Object>mapToObj(i -> {
                    String value =
                            used.get(i).profile().strata(List.of(groupBy)).get(0);
                    return value.isEmpty() ? Integer.valueOf(i) : value;
                })
                .toList();
    }
}
