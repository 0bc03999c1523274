package dev.cocomo.kit.openapi;

import dev.cocomo.kit.problem.ProblemDetails;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.jboss.jandex.IndexView;

/** Completes the generated OpenAPI document with what holds for every route, so that no route has to repeat it. */
@OpenApiFilter(OpenApiFilter.RunStage.BUILD)
public final class ApiDocument implements OASFilter {
    private static final String PROBLEM = "Problem";

    private final IndexView index;

    public ApiDocument(IndexView index) {
        this.index = index;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        Components components = api.getComponents();
        if (components == null || components.getSchemas() == null) {
            return;
        }
        Map<String, PathItem> paths = new TreeMap<>(api.getPaths().getPathItems());
        paths.keySet().removeIf(path -> !path.startsWith("/api/"));
        api.getPaths().setPathItems(paths);

        JsonSchemas schemas = new JsonSchemas();
        List<Route> routes = Route.all(index).stream()
                .filter(route -> paths.containsKey(route.path()))
                .toList();
        for (Route route : routes) {
            Operation operation =
                    api.getPaths().getPathItem(route.path()).getOperations().get(route.verb());
            if (operation != null) {
                route.describe(operation, routes);
                operation
                        .getResponses()
                        .addAPIResponse(
                                "default", OASFactory.createAPIResponse().ref(PROBLEM));
                schemas.include(route.method().getGenericReturnType());
                Arrays.stream(route.method().getGenericParameterTypes()).forEach(schemas::include);
            }
        }
        schemas.correct(components);
        components.addResponse(PROBLEM, problem());
        components.setSchemas(UsedSchemas.of(api));
    }

    private static APIResponse problem() {
        return OASFactory.createAPIResponse()
                .description("Any error. After 429 or 503, try again as Retry-After says.")
                .content(OASFactory.createContent()
                        .addMediaType(
                                ProblemDetails.MEDIA_TYPE,
                                OASFactory.createMediaType()
                                        .schema(OASFactory.createSchema().ref(JsonSchemas.PROBLEM))));
    }
}
