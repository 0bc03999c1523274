package dev.cocomo.kit.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.formats.json.Json;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestStreamElementType;

/** A resource method, with what it says about itself that the OpenAPI scanner passes over. */
record Route(String path, PathItem.HttpMethod verb, Method method) {
    static List<Route> all(IndexView index) {
        return index.getAnnotations(Path.class).stream()
                .filter(path -> path.target().kind() == AnnotationTarget.Kind.CLASS)
                .map(path -> path.target().asClass().name().toString())
                .filter(name -> name.startsWith("dev.cocomo."))
                .distinct()
                .flatMap(name -> Arrays.stream(load(name).getDeclaredMethods()))
                .flatMap(Route::of)
                .toList();
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Stream<Route> of(Method method) {
        Path own = method.getAnnotation(Path.class);
        String path = method.getDeclaringClass().getAnnotation(Path.class).value() + (own == null ? "" : own.value());
        return Arrays.stream(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb ->
                        new Route(path.replaceAll(":[^}]*}", "}"), PathItem.HttpMethod.valueOf(verb.value()), method));
    }

    void describe(Operation operation, List<Route> all) {
        boolean unique = all.stream()
                        .filter(route -> route.method.getName().equals(method.getName()))
                        .count()
                == 1;
        String resource = method.getDeclaringClass().getSimpleName().replace("Resource", "");
        operation.setOperationId(unique ? method.getName() : method.getName() + resource);
        if (method.isAnnotationPresent(RestStreamElementType.class)) {
            var content = operation.getResponses().getAPIResponse("200").getContent();
            content.setMediaTypes(Map.of(
                    "text/event-stream",
                    content.getMediaTypes().values().iterator().next()));
        }
        correctStatus(operation.getResponses());
        Arrays.stream(method.getParameters())
                .map(parameter -> parameter.getAnnotation(RequestBody.class))
                .filter(Objects::nonNull)
                .flatMap(body -> Arrays.stream(body.content()))
                .map(Content::example)
                .filter(example -> !example.isEmpty())
                .forEach(example -> operation
                        .getRequestBody()
                        .getContent()
                        .getMediaTypes()
                        .forEach((type, content) -> setExample(type, content, example)));
    }

    /** The scanner takes every success for 200. A route that builds its own response may choose 201 or 202. */
    private void correctStatus(APIResponses responses) {
        ResponseStatus fixed = method.getAnnotation(ResponseStatus.class);
        boolean chooses = verb != PathItem.HttpMethod.GET
                && List.of(RestResponse.class, Response.class).contains(method.getReturnType());
        APIResponse success = responses.getAPIResponse("200");
        if (success != null && (fixed != null || chooses)) {
            responses.removeAPIResponse("200");
            responses.addAPIResponse(
                    fixed == null ? "2XX" : String.valueOf(fixed.value()), success.description("Success"));
        }
    }

    /** The scanner drops an example that names no media type, and takes JSON that is read as bytes for a file. */
    private static void setExample(String type, MediaType content, String example) {
        if (type.matches(".*[/+]json")) {
            content.setExample(Json.read(example.getBytes(UTF_8), Object.class));
            if (content.getSchema() == null || content.getSchema().getRef() == null) {
                content.setSchema(OASFactory.createSchema().addType(Schema.SchemaType.OBJECT));
            }
        } else {
            content.setExample(example);
        }
    }
}
