package dev.cocomo.formats.table;

import java.time.DateTimeException;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The months' names and their abbreviations, from the JDK's locales. */
final class MonthNames {
    private static final int SHORTEST = 3;
    /** Tried in turn, so the locales that a file does not need are never loaded. */
    private static final List<String> LANGUAGES = List.of(
            "es", "fr", "pt", "de", "it", "nl", "pl", "sv", "da", "tr", "ro", "ca", "id", "hu", "ru", "uk", "cs", "fi",
            "nb", "el");

    /** Java 8, which older Jira servers run on, has its own short form of the German March. */
    private static final Map<String, Month> FOUND = new ConcurrentHashMap<>(Map.of("mrz", Month.MARCH));

    /** Chinese numbers its months. */
    private static final List<String> NUMERALS =
            List.of("\u4E00 \u4E8C \u4E09 \u56DB \u4E94 \u516D \u4E03 \u516B \u4E5D \u5341 \u5341\u4E00 \u5341\u4E8C"
                    .split(" "));

    private MonthNames() {}

    static Month of(String word) {
        if (NUMERALS.contains(word)) {
            return Month.of(NUMERALS.indexOf(word) + 1);
        }
        return FOUND.computeIfAbsent(Column.unaccentedKeyOf(word), MonthNames::find);
    }

    private static Month find(String key) {
        return Stream.concat(
                        Stream.of(matching(
                                key, Stream.of(Month.values()).map(Month::name).toList())),
                        LANGUAGES.stream().map(language -> matching(key, names(language))))
                .filter(months -> key.length() >= SHORTEST && months.size() == 1)
                .map(months -> months.get(0))
                .findFirst()
                .orElseThrow(() -> new DateTimeException("not a month: " + key));
    }

    private static List<String> names(String language) {
        return Arrays.stream(Month.values())
                .map(month -> month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)))
                .map(name -> name.replaceFirst("^(de |d\u2019)", ""))
                .toList();
    }

    private static List<Month> matching(String key, List<String> names) {
        return Arrays.stream(Month.values())
                .filter(month ->
                        Column.unaccentedKeyOf(names.get(month.ordinal())).startsWith(key))
                .toList();
    }
}
