package dev.cocomo.kit.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Corrects the generated OpenAPI schemas where {@link Json} writes a type otherwise than as a plain bean. */
@OpenApiFilter(OpenApiFilter.RunStage.BUILD)
public final class JsonSchemas implements OASFilter {
    private static final Set<String> ACRONYMS = Set.of("Level", "Driver", "ScaleFactor", "FunctionType");

    @Override
    public void filterOpenAPI(OpenAPI api) {
        if (api.getComponents() == null || api.getComponents().getSchemas() == null) {
            return;
        }
        Map<String, Schema> schemas = new TreeMap<>(api.getComponents().getSchemas());
        schemas.forEach((name, schema) -> {
            if (schema.getEnumeration() != null && !ACRONYMS.contains(name)) {
                schema.setEnumeration(schema.getEnumeration().stream()
                        .<Object>map(constant ->
                                constant.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .toList());
            }
        });
        schemas.replace("Rating", rating());
        schemas.replace("RatingRange", plainOrRange(JsonSchemas::rating));
        schemas.replace("Amount", plainOrRange(() -> of(Schema.SchemaType.NUMBER)));
        schemas.replace("ModelChoice", text("`default`, a model id, or `id@version`", "default"));
        api.getComponents().setSchemas(schemas);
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
