package dev.cocomo.system.contract;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Compares the JSON Schemas of two documents by structure, so that renaming a schema is no change. */
final class SchemaChanges {
    /** What we receive may only widen, and what we send may only narrow or gain fields and values. */
    enum Flow {
        RECEIVED,
        SENT
    }

    private static final List<String> FLOORS =
            List.of("minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties");
    private static final List<String> CEILINGS =
            List.of("maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties");

    private final JsonNode promised;
    private final JsonNode present;
    private final List<String> breaks;
    private final Set<List<Object>> compared = new HashSet<>();

    SchemaChanges(JsonNode promised, JsonNode present, List<String> breaks) {
        this.promised = promised;
        this.present = present;
        this.breaks = breaks;
    }

    static JsonNode resolved(JsonNode document, JsonNode node) {
        return node.has("$ref")
                ? resolved(document, document.at(node.path("$ref").asText().substring(1)))
                : node;
    }

    /** The elements of a list, or a single value. */
    static Set<String> texts(JsonNode node) {
        Set<String> texts = new TreeSet<>();
        node.forEach(element -> texts.add(element.asText()));
        return node.isValueNode() ? Set.of(node.asText()) : texts;
    }

    /** A schema that is used in many places is reported at the first. */
    void compare(String place, JsonNode before, JsonNode after, Flow flow) {
        boolean named = before.has("$ref") && after.has("$ref");
        if (named && !compared.add(List.of(before.path("$ref"), after.path("$ref"), flow))) {
            return;
        }
        JsonNode was = resolved(promised, before);
        JsonNode is = resolved(present, after);
        compareValues(place, was, is, flow);
        compareRequired(place, was, is, flow);
        if (flow == Flow.RECEIVED) {
            compareBounds(place, was, is);
        }
        for (String group : List.of("properties", "patternProperties")) {
            was.path(group)
                    .properties()
                    .forEach(field -> comparePart(
                            place + "." + field.getKey(),
                            field.getValue(),
                            is.path(group).path(field.getKey()),
                            flow));
        }
        for (String each : List.of("items", "additionalProperties")) {
            comparePart(place + "[]", was.path(each), is.path(each), flow);
        }
        for (String choice : List.of("oneOf", "anyOf", "allOf")) {
            for (int i = 0; i < was.path(choice).size(); i++) {
                comparePart(
                        place + " (form " + (i + 1) + ")",
                        was.path(choice).path(i),
                        is.path(choice).path(i),
                        flow);
            }
        }
    }

    private void comparePart(String place, JsonNode before, JsonNode after, Flow flow) {
        if (before.isObject() && !after.isObject()) {
            breaks.add(place + " is gone");
        } else if (before.isObject()) {
            compare(place, before, after, flow);
        }
    }

    private void compareValues(String place, JsonNode was, JsonNode is, Flow flow) {
        Set<String> before = texts(was.path("type"));
        Set<String> after = texts(is.path("type"));
        if (!(flow == Flow.RECEIVED ? covers(after, before) : covers(before, after))) {
            breaks.add(place + " changed from " + before + " to " + after);
        }
        if (was.has("format") && !was.path("format").equals(is.path("format"))) {
            breaks.add(
                    place + " is no longer in the format " + was.path("format").asText());
        }
        Set<String> wasOneOf = texts(was.path(was.has("const") ? "const" : "enum"));
        Set<String> isOneOf = texts(is.path(is.has("const") ? "const" : "enum"));
        if (!isOneOf.isEmpty() && (!isOneOf.containsAll(wasOneOf) || (wasOneOf.isEmpty() && flow == Flow.RECEIVED))) {
            breaks.add(place + " is now limited to " + isOneOf);
        }
    }

    /** No types at all stands for any type. */
    private static boolean covers(Set<String> wide, Set<String> narrow) {
        return wide.isEmpty()
                || (!narrow.isEmpty()
                        && narrow.stream()
                                .allMatch(type ->
                                        wide.contains(type) || (type.equals("integer") && wide.contains("number"))));
    }

    private void compareRequired(String place, JsonNode was, JsonNode is, Flow flow) {
        Set<String> before = texts(was.path("required"));
        Set<String> after = texts(is.path("required"));
        if (flow == Flow.RECEIVED) {
            after.stream()
                    .filter(field -> !before.contains(field))
                    .forEach(field -> breaks.add(place + "." + field + " is now required"));
        } else {
            before.stream()
                    .filter(field -> !after.contains(field))
                    .forEach(field -> breaks.add(place + "." + field + " may now be absent"));
        }
    }

    private void compareBounds(String place, JsonNode was, JsonNode is) {
        for (String bound : FLOORS) {
            if (is.path(bound).asDouble(Double.NEGATIVE_INFINITY)
                    > was.path(bound).asDouble(Double.NEGATIVE_INFINITY)) {
                breaks.add(place + " has a higher " + bound);
            }
        }
        for (String bound : CEILINGS) {
            if (is.path(bound).asDouble(Double.POSITIVE_INFINITY)
                    < was.path(bound).asDouble(Double.POSITIVE_INFINITY)) {
                breaks.add(place + " has a lower " + bound);
            }
        }
        for (String rule : List.of("pattern", "dependencies")) {
            if (is.has(rule) && !is.path(rule).equals(was.path(rule))) {
                breaks.add(place + " has another rule under " + rule);
            }
        }
    }
}
