package dev.cocomo.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads lists, maps and trees. */
final class Containers {
    static final String TWICE = "is given twice";

    private Containers() {}

    static Binding list(Binding element, boolean asSet) {
        return in -> {
            if (in.parser.currentToken() != JsonToken.START_ARRAY) {
                return in.expected("a list");
            }
            List<Object> values = new ArrayList<>();
            int count = 0;
            while (in.parser.nextToken() != JsonToken.END_ARRAY) {
                Object value = in.element(count++, element);
                if (value != null) {
                    values.add(value);
                }
            }
            // A list with gaps is not passed on, since later checks would name the wrong positions.
            if (values.size() < count) {
                return null;
            }
            return asSet
                    ? Collections.unmodifiableSet(new LinkedHashSet<>(values))
                    : Collections.unmodifiableList(values);
        };
    }

    /** The good entries are passed on even when others are bad, so that they too get checked. */
    static Binding map(Function<String, Object> keys, Binding values) {
        return in -> {
            if (in.parser.currentToken() != JsonToken.START_OBJECT) {
                // A store that keeps maps as lists of pairs cannot tell an empty one from an empty list.
                boolean empty = !in.strict
                        && in.parser.currentToken() == JsonToken.START_ARRAY
                        && in.parser.nextToken() == JsonToken.END_ARRAY;
                return empty ? Map.of() : in.expected("an object");
            }
            Map<Object, Object> entries = new LinkedHashMap<>();
            for (String name = in.parser.nextFieldName(); name != null; name = in.parser.nextFieldName()) {
                in.parser.nextToken();
                Object key;
                try {
                    key = keys.apply(name);
                } catch (InvalidInputException e) {
                    in.refuse(name, e.problems().get(0).message());
                    continue;
                }
                if (entries.containsKey(key)) {
                    in.refuse(name, name.equals(key.toString()) ? TWICE : TWICE + ", being another spelling of " + key);
                    continue;
                }
                Object value = in.field(name, values);
                if (value != null) {
                    entries.put(key, value);
                }
            }
            return Collections.unmodifiableMap(entries);
        };
    }

    static JsonNode tree(Reading in) throws IOException {
        JsonParser parser = in.parser;
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return switch (parser.currentToken()) {
            case START_OBJECT -> objectTree(in);
            case START_ARRAY -> arrayTree(in);
            case VALUE_NUMBER_INT ->
                switch (parser.getNumberType()) {
                    case INT -> nodes.numberNode(parser.getIntValue());
                    case LONG -> nodes.numberNode(parser.getLongValue());
                    default -> nodes.numberNode(parser.getBigIntegerValue());
                };
            case VALUE_NUMBER_FLOAT -> nodes.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(parser.getBooleanValue());
            case VALUE_NULL -> nodes.nullNode();
            default -> nodes.textNode(parser.getText());
        };
    }

    private static JsonNode objectTree(Reading in) throws IOException {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (String name = in.parser.nextFieldName(); name != null; name = in.parser.nextFieldName()) {
            in.parser.nextToken();
            if (object.has(name)) {
                in.refuse(name, TWICE);
            } else {
                object.set(name, (JsonNode) in.field(name, Containers::tree));
            }
        }
        return object;
    }

    private static JsonNode arrayTree(Reading in) throws IOException {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        while (in.parser.nextToken() != JsonToken.END_ARRAY) {
            array.add((JsonNode) in.element(array.size(), Containers::tree));
        }
        return array;
    }
}
