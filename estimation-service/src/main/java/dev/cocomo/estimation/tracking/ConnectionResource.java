package dev.cocomo.estimation.tracking;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Trackers")
class ConnectionResource {
    private static final String EXAMPLE = """
            {"tracker": "jira", "secret": "replace-with-a-long-random-text",
             "mapping": {"projects": {"BILL": "billing"}, "modules": {"ledger": "Ledger"},
                         "pointsField": "customfield_10016", "defaultPoints": 3}}""";

    private final Connections connections;

    ConnectionResource(Connections connections) {
        this.connections = connections;
    }

    @GET
    @Path("/tracker-connections")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List tracker connections")
    public Page<ConnectionView> listConnections(
            @RestQuery @Nullable String after, @RestQuery @DefaultValue("50") int limit) {
        return connections.list(after, limit);
    }

    @GET
    @Path("/tracker-connections/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read a tracker connection, without its secret")
    public ConnectionView getConnection(String id) {
        return connections.view(id);
    }

    @PUT
    @Path("/tracker-connections/{id}")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Create or replace a tracker connection")
    public ConnectionView putConnection(
            String id, @RequestBody(content = @Content(example = EXAMPLE)) ConnectionSettings settings) {
        return connections.put(id, settings);
    }

    @DELETE
    @Path("/tracker-connections/{id}")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Delete a tracker connection", description = "Its work items stay in their projects.")
    public void deleteConnection(String id) {
        connections.delete(id);
    }
}
