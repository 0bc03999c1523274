package dev.cocomo.kit.openapi;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/**
 * The schemas that the routes lead to. The scanner also finds the template engine's types behind the pages, and keeps
 * them because they refer to each other.
 */
final class UsedSchemas {
    private final Map<String, Schema> all;
    private final Map<String, Schema> used = new TreeMap<>();

    private UsedSchemas(Map<String, Schema> all) {
        this.all = all;
    }

    static Map<String, Schema> of(OpenAPI api) {
        UsedSchemas walk = new UsedSchemas(api.getComponents().getSchemas());
        api.getPaths().getPathItems().values().forEach(path -> {
            each(path.getParameters()).forEach(parameter -> walk.visit(parameter.getSchema()));
            path.getOperations().values().forEach(walk::visit);
        });
        api.getComponents().getResponses().values().forEach(response -> walk.visit(response.getContent()));
        return walk.used;
    }

    private void visit(Operation operation) {
        each(operation.getParameters()).forEach(parameter -> visit(parameter.getSchema()));
        if (operation.getRequestBody() != null) {
            visit(operation.getRequestBody().getContent());
        }
        operation.getResponses().getAPIResponses().values().stream()
                .map(APIResponse::getContent)
                .forEach(this::visit);
    }

    private void visit(@Nullable Content content) {
        if (content != null && content.getMediaTypes() != null) {
            content.getMediaTypes().values().forEach(type -> visit(type.getSchema()));
        }
    }

    private void visit(@Nullable Schema schema) {
        if (schema == null) {
            return;
        }
        if (schema.getRef() != null) {
            String name = schema.getRef().substring(schema.getRef().lastIndexOf('/') + 1);
            Schema named = Objects.requireNonNull(all.get(name), name);
            if (used.putIfAbsent(name, named) == null) {
                visit(named);
            }
        }
        visit(schema.getItems());
        visit(schema.getAdditionalPropertiesSchema());
        if (schema.getProperties() != null) {
            schema.getProperties().values().forEach(this::visit);
        }
        each(schema.getAllOf()).forEach(this::visit);
        each(schema.getAnyOf()).forEach(this::visit);
        each(schema.getOneOf()).forEach(this::visit);
    }

    private static <T> Stream<T> each(@Nullable Collection<T> items) {
        return Stream.ofNullable(items).flatMap(Collection::stream);
    }
}
