package dev.cocomo.estimation.help;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.ByteArrayInputStream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/**
 * Behind a proxy this service answers {@code /q/openapi} for all four. It cannot ask the others, so when it is packaged
 * alone it takes the manual's document. The standalone application keeps the one that is generated from its code.
 */
@OpenApiFilter(value = OpenApiFilter.RunStage.BUILD, priority = 0)
public final class WholeApi implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI api) {
        if (api.getPaths().hasPathItem("/api/v1/portfolio")) {
            return;
        }
        OpenAPI whole = SmallRyeOpenAPI.builder()
                .enableModelReader(false)
                .enableAnnotationScan(false)
                .enableStandardFilter(false)
                .enableStandardStaticFiles(false)
                .withCustomStaticFile(() -> new ByteArrayInputStream(Manual.file("docs/api/openapi.yaml")))
                .build()
                .model();
        api.tags(whole.getTags()).paths(whole.getPaths()).components(whole.getComponents());
    }
}
