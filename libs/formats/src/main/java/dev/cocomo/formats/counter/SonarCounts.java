package dev.cocomo.formats.counter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.model.input.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads {@code ncloc} from the answers of SonarQube's {@code api/measures}. */
final class SonarCounts {
    private static final Map<String, String> LANGUAGES = Stream.of(
                    ("java=Java,js=JavaScript,ts=TypeScript,py=Python,cs=C#,c=C,cpp=C++,go=Go,kotlin=Kotlin,php=PHP,"
                                    + "ruby=Ruby,scala=Scala,swift=Swift,vbnet=Visual Basic,web=HTML,css=CSS,xml=XML,"
                                    + "json=JSON,yaml=YAML,text=Text,ipynb=Jupyter Notebook,<null>=Other")
                            .split(","))
            .map(entry -> entry.split("="))
            .collect(Collectors.toMap(entry -> entry[0], entry -> entry[1]));

    private final Tally tally = new Tally();

    private SonarCounts() {}

    static boolean matches(JsonNode root) {
        return Stream.of(root, root.path("component"), root.path("baseComponent"))
                .anyMatch(node -> node.path("measures").isArray());
    }

    static CounterReport read(JsonNode root) {
        SonarCounts counts = new SonarCounts();
        JsonNode whole = root.has("baseComponent")
                ? root.path("baseComponent")
                : root.has("component") ? root.path("component") : root;
        if (measures(whole, "ncloc_language_distribution").findAny().isPresent()) {
            measures(whole, "ncloc_language_distribution").forEach(counts::addLanguages);
        } else if (!counts.addFiles(root, whole)) {
            measures(whole, "ncloc").forEach(measure -> counts.addWhole(measure, whole));
        }
        if (counts.tally.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "this answer of SonarQube has no ncloc; run curl -u TOKEN: 'URL/api/measures/component"
                            + "?component=KEY&metricKeys=ncloc,ncloc_language_distribution'");
        }
        return counts.tally.report("SonarQube", false);
    }

    private static Stream<JsonNode> measures(JsonNode component, String metric) {
        return component
                .path("measures")
                .valueStream()
                .filter(measure -> measure.path("metric").asText().equals(metric));
    }

    private static long ncloc(JsonNode component) {
        return measures(component, "ncloc")
                .mapToLong(measure -> JsonCounts.count(measure.path("value"), "ncloc"))
                .sum();
    }

    private void addLanguages(JsonNode measure) {
        for (String entry : measure.path("value").asText().split(";")) {
            String[] pair = entry.split("=", 2);
            if (pair.length == 2) {
                tally.add(
                        LANGUAGES.getOrDefault(pair[0], pair[0]), Tally.count(pair[1], "ncloc_language_distribution"));
            }
        }
    }

    /** A tree lists folders beside their files, and comes in pages, so its files are used only if they are all there. */
    private boolean addFiles(JsonNode root, JsonNode whole) {
        List<JsonNode> files = root.path("components")
                .valueStream()
                .filter(component -> component.path("qualifier").asText().equals("FIL"))
                .toList();
        long sum = files.stream().mapToLong(SonarCounts::ncloc).sum();
        boolean complete = ncloc(whole) == 0
                ? root.path("paging").path("total").asInt()
                        <= root.path("components").size()
                : sum == ncloc(whole);
        if (sum == 0 || !complete) {
            return false;
        }
        for (JsonNode file : files) {
            String key = file.path("language").asText("<null>");
            tally.add(LANGUAGES.getOrDefault(key, key), ncloc(file));
        }
        return true;
    }

    private void addWhole(JsonNode measure, JsonNode whole) {
        String name = measure.path("component")
                .asText(whole.path("name").asText(whole.path("key").asText("Code")));
        tally.add(name, JsonCounts.count(measure.path("value"), "ncloc"));
        tally.note(
                "The answer names no languages, so markup such as XML counts too. Ask for ncloc_language_distribution.");
    }
}
