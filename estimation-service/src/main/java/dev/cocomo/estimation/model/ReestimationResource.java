package dev.cocomo.estimation.model;

import dev.cocomo.kit.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/reestimation")
@Tag(name = "Models")
class ReestimationResource {
    private final Reestimator reestimator;

    ReestimationResource(Reestimator reestimator) {
        this.reestimator = reestimator;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Follow the re-estimation of projects after a new model version or default")
    public Reestimation getReestimation() {
        return reestimator.progress();
    }
}
