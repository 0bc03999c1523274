package dev.cocomo.system.contract;

import static dev.cocomo.system.contract.SchemaChanges.resolved;
import static dev.cocomo.system.contract.SchemaChanges.texts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.system.contract.SchemaChanges.Flow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The changes to an OpenAPI or AsyncAPI document that could break a client of the earlier one. Additions are none. */
public final class BreakingChanges {
    private final JsonNode promised;
    private final JsonNode present;
    private final List<String> breaks = new ArrayList<>();
    private final SchemaChanges schemas;

    private BreakingChanges(JsonNode promised, JsonNode present) {
        this.promised = promised;
        this.present = present;
        schemas = new SchemaChanges(promised, present, breaks);
    }

    public static List<String> between(JsonNode promised, JsonNode present) {
        BreakingChanges changes = new BreakingChanges(promised, present);
        changes.match("", routes(promised), routes(present), changes::compareRoute);
        changes.match("", messages(promised), messages(present), changes::compareMessage);
        return changes.breaks;
    }

    /** By verb and path. What a path calls its variables is no concern of a client's. */
    static Map<String, JsonNode> routes(JsonNode document) {
        Map<String, JsonNode> routes = new LinkedHashMap<>();
        document.path("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(verb -> routes.put(
                                verb.getKey().toUpperCase(Locale.ROOT) + " "
                                        + path.getKey().replaceAll("\\{\\w+}", "{}"),
                                verb.getValue())));
        return routes;
    }

    /** By action, topic and type. */
    private static Map<String, JsonNode> messages(JsonNode document) {
        Map<String, JsonNode> messages = new LinkedHashMap<>();
        for (JsonNode operation : document.path("operations")) {
            JsonNode channel = resolved(document, operation.path("channel"));
            for (JsonNode reference : channel.path("messages")) {
                JsonNode message = resolved(document, reference);
                messages.put(
                        String.join(
                                " ",
                                operation.path("action").asText(),
                                channel.path("address").asText(),
                                message.path("name").asText()),
                        message);
            }
        }
        return messages;
    }

    private record Pair(JsonNode was, JsonNode is) {}

    private void match(
            String prefix,
            Map<String, JsonNode> before,
            Map<String, JsonNode> after,
            BiConsumer<String, Pair> compare) {
        before.forEach((name, was) -> {
            if (after.containsKey(name)) {
                compare.accept(prefix + name, new Pair(resolved(promised, was), resolved(present, after.get(name))));
            } else {
                breaks.add(prefix + name + " is gone");
            }
        });
    }

    private void compareMessage(String place, Pair message) {
        Flow flow = place.startsWith("receive") ? Flow.RECEIVED : Flow.SENT;
        for (String part : List.of("headers", "payload")) {
            schemas.compare(place + " " + part, message.was.path(part), message.is.path(part), flow);
        }
    }

    private void compareRoute(String place, Pair route) {
        Map<String, JsonNode> parameters = parameters(route.was);
        match(place + " ", parameters, parameters(route.is), this::compareParameter);
        parameters(route.is).forEach((name, parameter) -> {
            if (isRequired(parameter) && !(parameters.containsKey(name) && isRequired(parameters.get(name)))) {
                breaks.add(place + " " + name + " is now required");
            }
        });
        Pair body = new Pair(route.was.path("requestBody"), route.is.path("requestBody"));
        if (isRequired(body.is) && !isRequired(body.was)) {
            breaks.add(place + " now requires a body");
        }
        compareContent(place + " request", body, Flow.RECEIVED);
        match(
                place + " ",
                fields(route.was.path("responses")),
                fields(route.is.path("responses")),
                (where, response) -> compareContent(where, response, Flow.SENT));
        Set<String> roles = roles(route.is);
        if (!roles.isEmpty() && (roles(route.was).isEmpty() || !roles.containsAll(roles(route.was)))) {
            breaks.add(place + " is now only for " + roles);
        }
    }

    private void compareParameter(String place, Pair parameter) {
        schemas.compare(place, parameter.was.path("schema"), parameter.is.path("schema"), Flow.RECEIVED);
    }

    private void compareContent(String place, Pair body, Flow flow) {
        match(
                place + " ",
                fields(body.was.path("content")),
                fields(body.is.path("content")),
                (where, content) ->
                        schemas.compare(where + " $", content.was.path("schema"), content.is.path("schema"), flow));
    }

    private static Map<String, JsonNode> parameters(JsonNode route) {
        return route.path("parameters")
                .valueStream()
                .filter(parameter -> !parameter.path("in").asText().equals("path"))
                .collect(Collectors.toMap(
                        parameter -> parameter.path("in").asText() + " "
                                + parameter.path("name").asText(),
                        parameter -> parameter));
    }

    private static Set<String> roles(JsonNode route) {
        return route.path("security")
                .valueStream()
                .flatMap(JsonNode::valueStream)
                .flatMap(roles -> texts(roles).stream())
                .collect(Collectors.toSet());
    }

    private static boolean isRequired(JsonNode node) {
        return node.path("required").asBoolean();
    }

    private static Map<String, JsonNode> fields(JsonNode object) {
        return object.propertyStream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
