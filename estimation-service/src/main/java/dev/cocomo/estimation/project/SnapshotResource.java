package dev.cocomo.estimation.project;

import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/projects/{id}/snapshots")
@Tag(name = "History")
class SnapshotResource {
    private final Snapshots snapshots;
    private final Caller caller;

    public record SnapshotName(String name) {}

    SnapshotResource(Snapshots snapshots, Caller caller) {
        this.snapshots = snapshots;
        this.caller = caller;
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Name the project's present state")
    public Snapshot takeProjectSnapshot(
            String id,
            @RequestBody(content = @Content(example = "{\"name\": \"Approved budget\"}")) SnapshotName body) {
        return snapshots.take(id, body.name(), caller.change("Took a snapshot"));
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List a project's snapshots, newest first")
    public Page<Snapshot> listProjectSnapshots(
            String id, @RestQuery @Nullable String after, @RestQuery @DefaultValue("50") int limit) {
        return snapshots.list(id, after, limit);
    }

    @GET
    @Path("/{snapshot}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read a snapshot; its revision holds the whole project")
    public Snapshot getProjectSnapshot(String id, String snapshot) {
        return snapshots.get(id, snapshot);
    }

    @DELETE
    @Path("/{snapshot}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Delete a snapshot; its revision stays")
    public void deleteProjectSnapshot(String id, String snapshot) {
        snapshots.delete(id, snapshot);
    }

    @POST
    @Path("/{snapshot}/revert")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Revert to a snapshot, keeping the replaced state as a new snapshot")
    public RestResponse<ProjectState> revertToSnapshot(String id, String snapshot, @BeanParam EditRequest request) {
        var change = request.change(
                caller, "Reverted to " + snapshots.get(id, snapshot).name());
        return EditRequest.answer(snapshots.revert(id, snapshot, request.condition(), change));
    }
}
