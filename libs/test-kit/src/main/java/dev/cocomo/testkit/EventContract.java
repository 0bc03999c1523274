package dev.cocomo.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.cocomo.fixtures.Samples;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Holds records to docs/api/asyncapi.yaml. It is stricter than the document: a field that is not described fails. */
public final class EventContract {
    private final JsonNode document;

    public EventContract() throws IOException {
        document = new YAMLMapper()
                .readTree(Samples.inRepository("docs/api/asyncapi.yaml").toFile());
        close(document.path("components"));
    }

    /** The messages that the document allows on a topic, by their CloudEvents type. */
    public Map<String, JsonNode> messages(String topic) {
        Map<String, JsonNode> messages = new LinkedHashMap<>();
        String address = topic.replaceFirst("\\.[\\w-]+\\.dead-letter$", ".{topic}.dead-letter");
        for (JsonNode channel : document.path("channels")) {
            if (channel.path("address").asText().equals(address)) {
                for (JsonNode reference : channel.path("messages")) {
                    JsonNode message =
                            document.at(reference.path("$ref").asText().substring(1));
                    messages.put(message.path("name").asText(), message);
                }
            }
        }
        return messages;
    }

    /** Every way in which a record breaks the contract. */
    public List<String> violations(String topic, Kafka.Published record) {
        String type = record.headers().get("ce_type");
        JsonNode message = messages(topic).get(type);
        if (message == null) {
            return List.of(type + " is not a message of " + topic);
        }
        return Stream.concat(
                        violations(message.path("headers"), new ObjectMapper().valueToTree(record.headers())),
                        violations(message.path("payload"), record.json()))
                .map(violation -> type + " " + violation)
                .toList();
    }

    private Stream<String> violations(JsonNode schema, JsonNode value) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.putArray("allOf").add(schema);
        root.set("components", document.path("components"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(root).validate(value).stream()
                .map(Object::toString);
    }

    private static void close(JsonNode node) {
        node.forEach(EventContract::close);
        if (node instanceof ObjectNode schema && schema.has("properties") && !schema.has("additionalProperties")) {
            schema.put("additionalProperties", false);
        }
    }
}
