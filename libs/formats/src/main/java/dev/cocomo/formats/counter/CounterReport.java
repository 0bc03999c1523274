package dev.cocomo.formats.counter;

import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a code counter found.
 *
 * @param counter cloc, scc, tokei or UCC
 * @param logical true for logical lines (statements), which COCOMO II is defined on; false for physical lines
 * @param languages largest first
 */
public record CounterReport(String counter, boolean logical, List<LanguageCount> languages) {
    public CounterReport {
        languages = languages.stream()
                .sorted(Comparator.comparingLong(LanguageCount::sloc).reversed().thenComparing(LanguageCount::language))
                .toList();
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
        List<String> notes = new ArrayList<>();
        notes.add(
                logical
                        ? "Sizes are logical lines, as counted by " + counter + "."
                        : "Sizes are physical lines without blanks and comments, as counted by " + counter
                                + ". COCOMO II is defined on logical lines, which are usually fewer.");
        if (!leftOut.isEmpty()) {
            notes.add("Left out, with their lines: " + leftOut + ". The languages option chooses what counts.");
        }
        return new Selection(counted, notes);
    }

    /** The part of a report that counts towards size. */
    public record Selection(List<LanguageCount> languages, List<String> notes) {
        public long sloc() {
            return languages.stream().mapToLong(LanguageCount::sloc).sum();
        }
    }
}
