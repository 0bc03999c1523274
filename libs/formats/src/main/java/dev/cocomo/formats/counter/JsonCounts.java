package dev.cocomo.formats.counter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the JSON reports of cloc, scc and tokei. */
public final class JsonCounts {
    private static final Set<String> NOT_LANGUAGES = Set.of("header", "SUM", "Total");
    private static final List<String> DIFF_PARTS = List.of("same", "added", "modified", "removed");

    private JsonCounts() {}

    /** The report that this document is, or nothing if it is some other JSON. */
    public static Optional<CounterReport> read(JsonNode root) {
        if (root.isArray() && (root.isEmpty() || root.get(0).has("Code"))) {
            return Optional.of(scc(root));
        }
        if (root.has("languageSummary")) {
            return Optional.of(scc(root.path("languageSummary")));
        }
        if (root.has("same") && root.has("added")) {
            return Optional.of(clocDiff(root));
        }
        if (root.has("by_lang")) {
            return read(root.path("by_lang"));
        }
        if (root.has("modules")) {
            return Optional.empty();
        }
        for (JsonNode entry : root) {
            if (entry.has("code") || entry.has("cloc_version")) {
                return Optional.of(report(entry.has("blanks") ? "tokei" : "cloc", byLanguage(root, "")));
            }
        }
        return Optional.empty();
    }

    /** By-file reports repeat each language's lines under Files, which is therefore not read. */
    private static CounterReport scc(JsonNode languages) {
        Map<String, Long> lines = new HashMap<>();
        for (JsonNode language : languages) {
            String name = language.path("Name").asText("");
            if (name.isBlank()) {
                throw new InvalidInputException("Name", "is missing from a language of the scc report");
            }
            lines.merge(name, count(language.path("Code"), name + ".Code"), Long::sum);
        }
        return report("scc", lines);
    }

    private static CounterReport clocDiff(JsonNode root) {
        List<Map<String, Long>> parts = DIFF_PARTS.stream()
                .map(part -> byLanguage(root.path(part), part + "."))
                .toList();
        List<LanguageCount> counts = parts.stream()
                .flatMap(part -> part.keySet().stream())
                .distinct()
                .map(language -> {
                    long[] lines = parts.stream()
                            .mapToLong(part -> part.getOrDefault(language, 0L))
                            .toArray();
                    return new LanguageCount(
                            language,
                            lines[0] + lines[1] + lines[2],
                            new LanguageCount.Changes(lines[1], lines[2], lines[3]));
                })
                .toList();
        return new CounterReport("cloc", false, counts);
    }

    /** cloc's by-file entries are keyed by path and name their language. tokei's embedded languages are not added. */
    private static Map<String, Long> byLanguage(JsonNode entries, String path) {
        Map<String, Long> lines = new HashMap<>();
        for (Map.Entry<String, JsonNode> entry : entries.properties()) {
            if (!NOT_LANGUAGES.contains(entry.getKey()) && entry.getValue().isObject()) {
                lines.merge(
                        entry.getValue().path("language").asText(entry.getKey()),
                        count(entry.getValue().path("code"), path + entry.getKey() + ".code"),
                        Long::sum);
            }
        }
        return lines;
    }

    /** Some releases of cloc write numbers as strings. */
    private static long count(JsonNode value, String field) {
        String digits = value.isNumber() && value.asDouble() % 1 == 0 && value.asDouble() < 1e12
                ? Long.toString(value.asLong())
                : value.asText("").strip();
        if (!digits.matches("\\d{1,12}")) {
            throw new InvalidInputException(field, "must be a count of lines, not " + Excerpt.of(digits));
        }
        return Long.parseLong(digits);
    }

    private static CounterReport report(String counter, Map<String, Long> lines) {
        return new CounterReport(
                counter,
                false,
                lines.entrySet().stream()
                        .map(entry -> new LanguageCount(entry.getKey(), entry.getValue(), null))
                        .toList());
    }
}
