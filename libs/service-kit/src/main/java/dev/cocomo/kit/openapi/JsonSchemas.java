package dev.cocomo.kit.openapi;

import dev.cocomo.formats.json.Json;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Corrects the generated OpenAPI schemas where {@link Json} writes a type otherwise than as a plain bean. */
final class JsonSchemas {
    static final String PROBLEM = "ProblemDetails";

    /** The records and enums that the routes take and give. */
    private final Set<Class<?>> types = new LinkedHashSet<>();

    void include(Type type) {
        if (type instanceof ParameterizedType generic) {
            include(generic.getRawType());
            Arrays.stream(generic.getActualTypeArguments()).forEach(this::include);
        } else if (type instanceof Class<?> plain && plain.isEnum()) {
            types.add(plain);
        } else if (type instanceof Class<?> plain && plain.isRecord() && types.add(plain)) {
            Arrays.stream(plain.getRecordComponents()).forEach(component -> include(component.getGenericType()));
        }
    }

    void correct(Components components) {
        Map<String, Schema> schemas = new TreeMap<>(components.getSchemas());
        schemas.forEach((name, schema) -> types.stream()
                // A schema is named after its type, followed by any type arguments or a number that keeps it apart.
                .filter(type -> name.startsWith(type.getSimpleName()) && describes(schema, type))
                .max(Comparator.comparingInt(
                                (Class<?> type) -> type.getSimpleName().length())
                        .thenComparingInt(type -> members(type).size()))
                .ifPresent(type -> correct(schema, type)));
        schemas.replace("JsonNode", of(Schema.SchemaType.OBJECT));
        schemas.replace("StreamingOutput", of(Schema.SchemaType.OBJECT));
        schemas.replace("YearMonth", text("A calendar month", "2027-01"));
        schemas.replace("Rating", rating());
        schemas.replace("RatingRange", plainOrRange(JsonSchemas::rating));
        schemas.replace("Amount", plainOrRange(() -> of(Schema.SchemaType.NUMBER)));
        schemas.replace("ModelChoice", text("`default`, a model id, or `id@version`", "default"));
        schemas.put(PROBLEM, problem());
        components.setSchemas(schemas);
    }

    private static List<String> members(Class<?> type) {
        return type.isEnum()
                ? Arrays.stream(type.getEnumConstants())
                        .map(constant -> ((Enum<?>) constant).name())
                        .toList()
                : Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList();
    }

    private static boolean describes(Schema schema, Class<?> type) {
        return type.isEnum()
                ? members(type).equals(schema.getEnumeration())
                : schema.getProperties() != null
                        && schema.getProperties().keySet().containsAll(members(type));
    }

    private static void correct(Schema schema, Class<?> type) {
        if (type.isEnum()) {
            schema.setEnumeration(Arrays.stream(type.getEnumConstants())
                    .<Object>map(constant -> Json.toTree(constant).asText())
                    .toList());
            return;
        }
        // Methods such as isPlain() look like fields to the scanner.
        List.copyOf(schema.getProperties().keySet()).stream()
                .filter(property -> !members(type).contains(property))
                .forEach(schema::removeProperty);
        Json.requiredFields(type).forEach(schema::addRequired);
    }

    private static Schema problem() {
        Schema error = of(Schema.SchemaType.OBJECT)
                .addProperty("field", text("Empty if the input as a whole is at fault", "modules[0].size.newSloc"))
                .addProperty("message", of(Schema.SchemaType.STRING));
        return of(Schema.SchemaType.OBJECT)
                .description("Problem details (RFC 9457)")
                .addProperty("type", text("The kind of problem", "about:blank"))
                .addProperty("title", text("The name of the status", "Bad Request"))
                .addProperty("status", of(Schema.SchemaType.INTEGER))
                .addProperty("detail", of(Schema.SchemaType.STRING))
                .addProperty("errors", of(Schema.SchemaType.ARRAY).items(error))
                .required(List.of("title", "status", "detail"));
    }

    private static Schema rating() {
        return text("`XL VL L N H VH XH` or its words, with an optional increment of `+25`, `+50` or `+75`", "H+25");
    }

    private static Schema text(String description, String example) {
        return of(Schema.SchemaType.STRING).description(description).addExample(example);
    }

    private static Schema plainOrRange(Supplier<Schema> plain) {
        Schema range = of(Schema.SchemaType.OBJECT);
        for (String end : List.of("low", "likely", "high")) {
            range.addProperty(end, plain.get()).addRequired(end);
        }
        return OASFactory.createSchema().addOneOf(plain.get()).addOneOf(range);
    }

    private static Schema of(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
