package dev.cocomo.standalone;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.cocomo.events.AuditFinding;
import dev.cocomo.events.AuditTally;
import dev.cocomo.events.CalibrationDecision;
import dev.cocomo.events.DefaultModelState;
import dev.cocomo.events.MaintenanceState;
import dev.cocomo.events.ModelState;
import dev.cocomo.events.PlanChange;
import dev.cocomo.events.ProjectChange;
import dev.cocomo.events.ProjectState;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.inbox.DeadLetter;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds docs/api/asyncapi.yaml, which is written by hand, to every field of the records that the events carry. */
class EventSchemasTest {
    private record Nothing() {}

    private static final Map<String, Class<?>> PAYLOADS = Map.ofEntries(
            entry(ProjectChange.WORK_ITEM_CHANGED, WorkItem.class),
            entry(ProjectChange.PROJECT_PUT, Project.class),
            entry(ProjectChange.PROJECT_REMOVED, Nothing.class),
            entry(ProjectChange.PROJECT_FINISHED, Actuals.class),
            entry(ProjectChange.MODULE_PUT, ProjectModule.class),
            entry(ProjectChange.MODULE_REMOVED, ProjectChange.ModuleName.class),
            entry(ProjectChange.RATINGS_CHANGED, ProjectChange.RatingsChange.class),
            entry(ProjectChange.PLAN_CHANGED, PlanChange.class),
            entry(ProjectState.TYPE, ProjectState.class),
            entry(ModelState.TYPE, ModelState.class),
            entry(DefaultModelState.TYPE, DefaultModelState.class),
            entry(CalibrationDecision.TYPE, CalibrationDecision.class),
            entry(MaintenanceState.TYPE, MaintenanceState.class),
            entry(AuditTally.TYPE, AuditTally.class),
            entry(AuditFinding.TYPE, AuditFinding.class),
            entry(DeadLetter.TYPE, DeadLetter.class));

    /** The JSON type of whatever is not written field by field. */
    private static final Map<String, String> PLAIN = Map.ofEntries(
            entry("String", "string"),
            entry("LocalDate", "string"),
            entry("YearMonth", "string"),
            entry("Instant", "string"),
            entry("ModelChoice", "string"),
            entry("Rating", "string"),
            entry("RatingRange", "string"),
            entry("Amount", "number"),
            entry("double", "number"),
            entry("Double", "number"),
            entry("int", "integer"),
            entry("Integer", "integer"),
            entry("long", "integer"),
            entry("Long", "integer"),
            entry("boolean", "boolean"),
            entry("Boolean", "boolean"));

    private final Set<String> differences = new TreeSet<>();
    /** By schema, since one may describe several records: its properties that none of them has, and their places. */
    private final Map<JsonNode, Map<String, String>> strays = new IdentityHashMap<>();

    private JsonNode document;

    @BeforeEach
    void read() throws IOException {
        document = new YAMLMapper()
                .readTree(Samples.inRepository("docs/api/asyncapi.yaml").toFile());
    }

    @Test
    void theDocumentHasTheFieldsOfTheRecordsAndNoOthers() {
        assertThat(compareAll()).isEmpty();
    }

    @Test
    void aMissingFieldAStrayOneAndAWrongTypeAreEachNoticed() {
        ObjectNode risk = document.withObject("/components/schemas/Project/properties/risks/items/properties");
        risk.set("note", risk.remove("notes"));
        risk.withObject("/probability").put("type", "string");

        assertThat(compareAll())
                .contains(
                        "cocomo.project.put.risks.notes is not described",
                        "cocomo.project.put.risks.note is not in the record",
                        "cocomo.project.put.risks.probability should be number");
    }

    private Set<String> compareAll() {
        JsonNode messages = document.at("/components/messages");
        assertThat(messages.valueStream().map(message -> message.path("name").asText()))
                .containsExactlyInAnyOrderElementsOf(PAYLOADS.keySet());
        for (JsonNode message : messages) {
            String name = message.path("name").asText();
            compare(name, PAYLOADS.get(name), message.path("payload"));
        }
        strays.values()
                .forEach(places -> places.values().forEach(place -> differences.add(place + " is not in the record")));
        return differences;
    }

    private void compare(String place, Type type, JsonNode given) {
        JsonNode schema =
                given.has("$ref") ? document.at(given.path("$ref").asText().substring(1)) : given;
        if (schema.isMissingNode()) {
            differences.add(place + " is not described");
        } else if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            compare(
                    place,
                    arguments[arguments.length - 1],
                    schema.path(arguments.length == 1 ? "items" : "additionalProperties"));
        } else {
            compareClass(place, (Class<?>) type, schema);
        }
    }

    private void compareClass(String place, Class<?> type, JsonNode schema) {
        if (type.isEnum() && schema.has("enum")) {
            List<String> values = Arrays.stream(type.getEnumConstants())
                    .map(constant -> Json.toTree(constant).asText())
                    .toList();
            if (!Set.copyOf(values).equals(Set.copyOf(texts(schema.path("enum"))))) {
                differences.add(place + " should be one of " + values);
            }
        } else if (type.isRecord() && !PLAIN.containsKey(type.getSimpleName())) {
            compareRecord(place, type, schema);
        } else if (!schema.has("enum")) {
            String expected = type.isEnum() ? "string" : PLAIN.getOrDefault(type.getSimpleName(), type.getName());
            List<String> types = texts(schema.path("type"));
            if (!types.contains(expected) && !(expected.equals("integer") && types.contains("number"))) {
                differences.add(place + " should be " + expected);
            }
        }
    }

    private void compareRecord(String place, Class<?> type, JsonNode schema) {
        Map<String, String> unclaimed = strays.computeIfAbsent(
                schema,
                first -> first.path("properties").properties().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, property -> place + "." + property.getKey())));
        for (RecordComponent field : type.getRecordComponents()) {
            unclaimed.remove(field.getName());
            compare(place + "." + field.getName(), field.getGenericType(), property(schema, field.getName()));
        }
    }

    private static JsonNode property(JsonNode schema, String name) {
        if (schema.path("properties").has(name)) {
            return schema.path("properties").path(name);
        }
        return schema.path("patternProperties").properties().stream()
                .filter(pattern -> name.matches(pattern.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(schema.path("additionalProperties"));
    }

    private static List<String> texts(JsonNode oneOrMany) {
        return oneOrMany.isArray()
                ? oneOrMany.valueStream().map(JsonNode::asText).toList()
                : List.of(oneOrMany.asText());
    }
}
