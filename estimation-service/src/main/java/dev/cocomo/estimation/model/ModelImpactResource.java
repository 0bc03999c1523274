package dev.cocomo.estimation.model;

import dev.cocomo.formats.json.ModelFile;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.ExampleObject;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Models")
class ModelImpactResource {
    private final ModelImpacts impacts;

    ModelImpactResource(ModelImpacts impacts) {
        this.impacts = impacts;
    }

    @POST
    @Path("/models/{model}/impact")
    @RolesAllowed(Roles.VIEWER)
    @Limit(RouteKind.COMPUTATION)
    @Operation(
            summary = "See which projects a model file would move, as the next version of a model",
            description =
                    "Nothing is stored. One request examines up to 2,000 projects; pass its next as after for more.")
    public ModelImpact previewModel(
            String model,
            @RestQuery boolean makeDefault,
            @RestQuery @Nullable String after,
            @RequestBody(
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                                            examples =
                                                    @ExampleObject(
                                                            name = "exported",
                                                            externalValue = ModelResource.EXPORTED)))
                    byte[] file) {
        return impacts.of(ModelFile.read(file).withId(model, 1), makeDefault, after);
    }
}
