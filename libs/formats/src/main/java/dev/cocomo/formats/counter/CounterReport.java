package dev.cocomo.formats.counter;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.LineKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a code counter found.
 *
 * @param counter cocomo count, cloc, gocloc, scc, tokei, UCC or SonarQube
 * @param logical true for logical lines (statements), which COCOMO II is defined on; false for physical lines
 * @param languages largest first
 * @param notes what was assumed, and any difference from the report's own total
 */
public record CounterReport(String counter, boolean logical, List<LanguageCount> languages, List<String> notes) {
    public CounterReport {
        notes = List.copyOf(notes);
        languages = languages.stream()
                .sorted(Comparator.comparingLong(LanguageCount::sloc).reversed().thenComparing(LanguageCount::language))
                .toList();
    }

    static InvalidInputException nothingFound() {
        return new InvalidInputException(
                "",
                "the counter found no code: its report is empty. Check the folder and the filters that it was given");
    }

    /** The languages that count, with notes on the kind of line and on what was left out. Never empty. */
    public Selection select(LanguageFilter filter) {
        filter.check(languages.stream().map(LanguageCount::language).toList());
        Map<Boolean, List<LanguageCount>> kept = languages.stream()
                .filter(count -> count.sloc() > 0)
                .collect(Collectors.partitioningBy(count -> filter.keeps(count.language())));
        List<LanguageCount> counted = kept.getOrDefault(true, List.of());
        String leftOut = kept.getOrDefault(false, List.of()).stream()
                .map(count -> String.format(Locale.ROOT, "%s (%,d)", count.language(), count.sloc()))
                .collect(Collectors.joining(", "));
        if (counted.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "the " + counter + " report has no lines of code"
                            + (leftOut.isEmpty()
                                    ? ""
                                    : " apart from " + leftOut + "; the languages option counts those"));
        }
        List<String> all = new ArrayList<>(notes);
        all.add(
                logical
                        ? "Sizes are logical lines, as counted by " + counter + "."
                        : "Sizes are physical lines without blanks and comments, as counted by " + counter
                                + ". COCOMO II is defined on logical lines, which are usually fewer.");
        if (!leftOut.isEmpty()) {
            all.add("Left out, with their lines: " + leftOut + ". The languages option chooses what counts.");
        }
        return new Selection(counted, logical ? LineKind.LOGICAL : LineKind.PHYSICAL, all);
    }

    /** The part of a report that counts towards size. */
    public record Selection(List<LanguageCount> languages, LineKind lineKind, List<String> notes) {
        public long sloc() {
            return languages.stream().mapToLong(LanguageCount::sloc).sum();
        }
    }
}
