package dev.cocomo.kit.inbox;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/dead-letters/{service}")
@Tag(name = "Set-aside events", description = "Events that a service could never apply")
public class DeadLetterResource {
    private final Inboxes inboxes;

    DeadLetterResource(Inboxes inboxes) {
        this.inboxes = inboxes;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List a service's set-aside events with their reasons, newest first")
    public Page<DeadLetter> list(
            String service, @RestQuery @Nullable String after, @RestQuery @DefaultValue("50") int limit) {
        return inboxes.deadLetters(service).list(after, limit);
    }

    @POST
    @Path("/{id}/replay")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Try a set-aside event again")
    public DeadLetters.Replay replay(String service, String id) {
        return inboxes.deadLetters(service).replay(id);
    }

    @DELETE
    @Path("/{id}")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Discard a set-aside event")
    public void discard(String service, String id) {
        inboxes.deadLetters(service).discard(id);
    }
}
