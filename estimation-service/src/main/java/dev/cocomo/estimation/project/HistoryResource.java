package dev.cocomo.estimation.project;

import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/projects/{id}/revisions")
@Tag(name = "History", description = "Revisions and snapshots of a project, and comparisons between them")
class HistoryResource {
    private final History history;
    private final Caller caller;

    HistoryResource(History history, Caller caller) {
        this.history = history;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List revisions with who, when and why, newest first")
    public Page<ProjectSummary> listRevisions(
            String id, @RestQuery @Nullable Long after, @RestQuery @DefaultValue("50") int limit) {
        return history.list(id, after, limit);
    }

    @GET
    @Path("/{revision}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read a revision with the estimate that it had")
    public ProjectState getRevision(String id, long revision) {
        return history.get(id, revision);
    }

    @POST
    @Path("/{revision}/restore")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Restore a revision as a new one, which is how to undo")
    public RestResponse<ProjectState> restoreRevision(String id, long revision, @BeanParam EditRequest request) {
        var change = request.change(caller, "Restored revision " + revision);
        return EditRequest.answer(history.restore(id, revision, request.condition(), change));
    }
}
