package dev.cocomo.estimation.analysis;

import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.estimation.project.Examples;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.project.Project;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1")
@Tag(name = "Estimates", description = "Calculations on a project sent in the request; nothing is stored")
class EstimateResource {
    private final ModelLibrary models;

    EstimateResource(ModelLibrary models) {
        this.models = models;
    }

    @POST
    @Path("/estimates")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Estimate a project")
    public Estimate estimate(@RequestBody(content = @Content(example = Examples.PROJECT)) Project project) {
        return Estimator.estimate(project, models.resolveRecent(project.model()));
    }
}
