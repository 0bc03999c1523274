package dev.cocomo.formats.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads YAML as the JSON it stands for. Anchors and merges work, so modules can share ratings; and unlike in YAML 1.1,
 * the rating N is not a boolean and 010 is not octal.
 */
final class Yaml {
    private static final int MOST_CHARACTERS = 8 << 20;
    private static final int MOST_VALUES = 500_000;
    private static final int DEEPEST = 64;
    private static final String TOO_LARGE =
            "the YAML expands to more than 500,000 values or " + DEEPEST + " levels, which is the limit";
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d[\\d_]{0,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private static final Set<String> TEXT_FIELDS = Set.of("id", "name", "notes", "tags", "subsystem", "source");

    private static final Set<String> FLAG_FIELDS = Set.of("ownLaborRate");

    private int values;

    private Yaml() {}

    static JsonNode tree(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MOST_CHARACTERS);
        options.setNestingDepthLimit(DEEPEST);
        options.setMaxAliasesForCollections(10_000);
        try {
            Node root = new Composer(new CountingParser(text, options), new Resolver(), options).getSingleNode();
            return root == null ? JSON.nullNode() : new Yaml().convert(root, 0);
        } catch (MarkedYAMLException e) {
            String context = e.getContext() == null ? "" : e.getContext() + ", ";
            throw new InvalidInputException(
                    "line " + (e.getProblemMark().getLine() + 1), "not valid YAML: " + context + e.getProblem());
        } catch (YAMLException e) {
            throw new InvalidInputException("", "not valid YAML: " + e.getMessage());
        }
    }

    /** Stops before the composer has built more nodes than could be converted. */
    private static final class CountingParser extends ParserImpl {
        private int events;

        CountingParser(String text, LoaderOptions options) {
            super(new StreamReader(text), options);
        }

        @Override
        public Event getEvent() {
            if (++events > MOST_VALUES) {
                throw new InvalidInputException("", TOO_LARGE);
            }
            return super.getEvent();
        }
    }

    private JsonNode convert(Node node, int depth) {
        if (++values > MOST_VALUES || depth > DEEPEST) {
            throw invalid(node, TOO_LARGE);
        }
        if (node instanceof MappingNode mapping) {
            return object(mapping, depth);
        }
        if (node instanceof SequenceNode sequence) {
            ArrayNode array = JSON.arrayNode();
            sequence.getValue().forEach(element -> array.add(convert(element, depth + 1)));
            return array;
        }
        return scalar((ScalarNode) node);
    }

    private ObjectNode object(MappingNode mapping, int depth) {
        ObjectNode object = JSON.objectNode();
        Set<String> written = new HashSet<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw invalid(entry.getKeyNode(), "a key must be plain text");
            }
            JsonNode value = convert(entry.getValueNode(), depth + 1);
            if (key.getTag().equals(Tag.MERGE)) {
                for (JsonNode merged :
                        value.isArray() ? value : JSON.arrayNode().add(value)) {
                    merged.properties().forEach(field -> object.putIfAbsent(field.getKey(), field.getValue()));
                }
            } else if (written.add(key.getValue())) {
                object.set(key.getValue(), typed(key.getValue(), value));
            } else {
                throw invalid(key, Excerpt.of(key.getValue()) + " is given twice");
            }
        }
        return object;
    }

    private static JsonNode typed(String field, JsonNode value) {
        if (FLAG_FIELDS.contains(field) && value.asText().matches("(?i)true|false")) {
            return JSON.booleanNode(Boolean.parseBoolean(value.asText()));
        }
        return TEXT_FIELDS.contains(field) ? asText(value) : value;
    }

    /** Nobody thinks to quote the year in {@code tags: {year: 2027}}. */
    private static JsonNode asText(JsonNode value) {
        if (value instanceof ObjectNode fields) {
            fields.properties().forEach(field -> field.setValue(asText(field.getValue())));
        }
        return value.isNumber() ? JSON.textNode(value.asText()) : value;
    }

    private static JsonNode scalar(ScalarNode node) {
        String text = node.getValue();
        if (node.getTag().equals(Tag.NULL)) {
            return JSON.nullNode();
        }
        if (node.isPlain() && NUMBER.matcher(text).matches()) {
            return JSON.numberNode(new BigDecimal(text.replace("_", "")));
        }
        return JSON.textNode(text);
    }

    private static InvalidInputException invalid(Node node, String message) {
        return new InvalidInputException("line " + (node.getStartMark().getLine() + 1), message);
    }
}
