package dev.cocomo.formats.counter;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers the lines of one report by language. */
final class Tally {
    /** The parts of a comparison, as cloc names them. A plain count has only the first. */
    static final List<String> PARTS = List.of("same", "added", "modified", "removed");

    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[,.' \u00A0\u202F\u2019]\\d{3}){1,3}");
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,12})(?:[.,]0*+)?");

    private final Map<String, long[]> lines = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private boolean compares;

    void add(String language, long sloc) {
        lines.computeIfAbsent(language, unused -> new long[PARTS.size()])[0] += sloc;
    }

    void add(String language, String part, long sloc) {
        compares = true;
        lines.computeIfAbsent(language, unused -> new long[PARTS.size()])[PARTS.indexOf(part)] += sloc;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    long sum(String part) {
        return lines.values().stream()
                .mapToLong(each -> each[PARTS.indexOf(part)])
                .sum();
    }

    /** Rows that were deleted on purpose leave the total too high, which is only noted. Too low means a misreading. */
    void check(String part, long stated, String place) {
        long sum = sum(part);
        if (stated < sum) {
            throw new InvalidInputException(place, "the total is less than the " + sum + " lines above it");
        }
        if (stated > sum) {
            note(String.format(
                    Locale.ROOT,
                    "The report's own total is %,d%s lines, but its rows add up to %,d, and those were used.",
                    stated,
                    compares ? " " + part : "",
                    sum));
        }
    }

    void check(long stated, String place) {
        check(PARTS.get(0), stated, place);
    }

    void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    /** The language of a file that its report gives none for. */
    String languageOf(String path) {
        note("The report names files but no languages, so each file's language was told from its name.");
        return FileLanguages.of(path);
    }

    CounterReport report(String counter, boolean logical) {
        List<LanguageCount> counts = lines.entrySet().stream()
                .map(entry -> {
                    long[] parts = entry.getValue();
                    var changes = compares ? new LanguageCount.Changes(parts[1], parts[2], parts[3]) : null;
                    return new LanguageCount(entry.getKey(), parts[0] + parts[1] + parts[2], changes);
                })
                .toList();
        return new CounterReport(counter, logical, counts, notes);
    }

    /** A count is whole, so any mark before three digits splits thousands. */
    static long count(String text, String place) {
        Matcher whole = WHOLE.matcher(GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text);
        if (!whole.matches()) {
            throw new InvalidInputException(place, "must be a count of lines, not " + Excerpt.of(text));
        }
        return Long.parseLong(whole.group(1));
    }
}
