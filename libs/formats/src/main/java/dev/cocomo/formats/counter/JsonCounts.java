package dev.cocomo.formats.counter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the JSON reports of {@code cocomo count}, cloc, gocloc, scc, tokei and SonarQube. */
public final class JsonCounts {
    private static final Set<String> NOT_LANGUAGES = Set.of("header", "SUM", "Total");

    private JsonCounts() {}

    /** The report that this document is, or nothing if it is some other JSON. */
    public static Optional<CounterReport> read(JsonNode root) {
        if (root.isObject() && root.isEmpty()) {
            throw CounterReport.nothingFound();
        }
        if (root.has("modules")) {
            return Optional.empty();
        }
        if (root.isArray() && (root.isEmpty() || root.get(0).has("Code"))) {
            return Optional.of(scc(root));
        }
        if (root.has("logicalSloc")) {
            return Optional.of(own(root));
        }
        if (root.has("languageSummary")) {
            return Optional.of(scc(root.path("languageSummary")));
        }
        if (root.has("same") && root.has("added")) {
            return Optional.of(clocDiff(root));
        }
        if (root.has("by_lang") || root.has("inner")) {
            return read(root.path(root.has("inner") ? "inner" : "by_lang"));
        }
        return SonarCounts.matches(root)
                ? Optional.of(SonarCounts.read(root))
                : gocloc(root).or(() -> keyed(root));
    }

    private static CounterReport own(JsonNode root) {
        Tally tally = new Tally();
        for (JsonNode language : root.path("languages")) {
            String name = language.path("name").asText("Other");
            tally.add(name, count(language.path("logicalSloc"), name + ".logicalSloc"));
            if (!language.path("lineKind").asText().equals("logical")) {
                tally.note("The lines of " + name + " are physical ones, which are usually more than the logical.");
            }
        }
        tally.check(count(root.path("logicalSloc"), "logicalSloc"), "logicalSloc");
        return tally.report("cocomo count", !root.path("lineKind").asText().equals("physical"));
    }

    /** By-file reports repeat each language's lines under Files, which is therefore not read. */
    private static CounterReport scc(JsonNode languages) {
        Tally tally = new Tally();
        for (JsonNode language : languages) {
            String name = language.path("Name").asText("");
            if (name.isBlank()) {
                throw new InvalidInputException("Name", "is missing from a language of the scc report");
            }
            tally.add(name, count(language.path("Code"), name + ".Code"));
        }
        return tally.report("scc", false);
    }

    private static Optional<CounterReport> gocloc(JsonNode root) {
        if (!root.path("total").has("code") || !(root.has("languages") || root.has("files"))) {
            return Optional.empty();
        }
        Tally tally = new Tally();
        boolean byFile = !root.has("languages");
        for (JsonNode entry : root.path(byFile ? "files" : "languages")) {
            String name = entry.path("name").asText("Other");
            String language = entry.path("language").asText(entry.path("Lang").asText(""));
            tally.add(
                    !byFile ? name : language.isEmpty() ? tally.languageOf(name) : language,
                    count(entry.path("code"), name + ".code"));
        }
        tally.check(count(root.path("total").path("code"), "total.code"), "total.code");
        return Optional.of(tally.report("gocloc", false));
    }

    /** cloc's by-file entries are keyed by path and name their language. tokei's embedded languages are not added. */
    private static Optional<CounterReport> keyed(JsonNode root) {
        Optional<JsonNode> sign = root.valueStream()
                .filter(entry -> entry.has("code") || entry.has("cloc_version"))
                .findFirst();
        if (sign.isEmpty()) {
            return Optional.empty();
        }
        Tally tally = new Tally();
        entries(root)
                .forEach(entry -> tally.add(
                        entry.getValue().path("language").asText(entry.getKey()),
                        count(entry.getValue().path("code"), entry.getKey() + ".code")));
        if (root.path("SUM").has("code")) {
            tally.check(count(root.path("SUM").path("code"), "SUM.code"), "SUM.code");
        }
        return Optional.of(tally.report(sign.get().has("blanks") ? "tokei" : "cloc", false));
    }

    /** Compared by file, the entries name no language, and only their keys show that they are files. */
    private static CounterReport clocDiff(JsonNode root) {
        List<String> keys = Tally.PARTS.stream()
                .flatMap(part -> entries(root.path(part)))
                .map(Map.Entry::getKey)
                .toList();
        boolean byFile = keys.stream().anyMatch(FileLanguages::isFileName);
        Tally tally = new Tally();
        for (String part : Tally.PARTS) {
            entries(root.path(part))
                    .forEach(entry -> tally.add(
                            entry.getValue().has("language")
                                    ? entry.getValue().path("language").asText()
                                    : byFile ? tally.languageOf(entry.getKey()) : entry.getKey(),
                            part,
                            count(entry.getValue().path("code"), part + "." + entry.getKey() + ".code")));
            if (root.path("SUM").path(part).has("code")) {
                tally.check(part, count(root.path("SUM").path(part).path("code"), "SUM." + part), "SUM." + part);
            }
        }
        return tally.report("cloc", false);
    }

    private static Stream<Map.Entry<String, JsonNode>> entries(JsonNode object) {
        return object.properties().stream()
                .filter(entry -> !NOT_LANGUAGES.contains(entry.getKey())
                        && entry.getValue().isObject());
    }

    /** Some releases of cloc write numbers as strings. */
    static long count(JsonNode value, String field) {
        String digits = value.isNumber() && value.asDouble() % 1 == 0 && value.asDouble() < 1e12
                ? Long.toString(value.asLong())
                : value.asText("").strip();
        if (!digits.matches("\\d{1,12}")) {
            throw new InvalidInputException(field, "must be a count of lines, not " + Excerpt.of(digits));
        }
        return Long.parseLong(digits);
    }
}
