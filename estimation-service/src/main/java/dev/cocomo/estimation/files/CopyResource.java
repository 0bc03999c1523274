package dev.cocomo.estimation.files;

import dev.cocomo.estimation.project.EditRequest;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Projects")
class CopyResource {
    private final NewProjects projects;
    private final Caller caller;

    public record CopyRequest(@Nullable String id, @Nullable String name) {}

    CopyResource(NewProjects projects, Caller caller) {
        this.projects = projects;
        this.caller = caller;
    }

    @POST
    @Path("/projects/{id}/copies")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(
            summary = "Save a project as a new one (201)",
            description = "Without an `id`, a free one is made from the name; a taken one is refused with 409. Tracked"
                    + " points become typed ones. Actuals, history and snapshots are not copied.")
    public RestResponse<ProjectState> copyProject(
            String id,
            @BeanParam EditRequest request,
            @RequestBody(content = @Content(example = "{\"name\": \"Billing, smaller\"}")) CopyRequest copy) {
        return EditRequest.answer(
                RestResponse.Status.CREATED,
                projects.copy(
                        id, request.condition(), copy.id(), copy.name(), request.change(caller, "Copied from " + id)));
    }
}
