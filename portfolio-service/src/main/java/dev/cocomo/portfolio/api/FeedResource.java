package dev.cocomo.portfolio.api;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.portfolio.feed.ChangeStream;
import dev.cocomo.portfolio.feed.Changes;
import io.smallrye.mutiny.Multi;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestStreamElementType;

@Path("/api/v1/portfolio")
@Tag(name = "Portfolio")
public class FeedResource {
    private final ChangeStream stream;

    FeedResource(ChangeStream stream) {
        this.stream = stream;
    }

    @GET
    @Path("/stream")
    @RolesAllowed(Roles.VIEWER)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @Operation(summary = "Server-sent events that name each changed project, once the views show it")
    public Multi<Changes> streamPortfolioChanges() {
        return stream.listen();
    }
}
