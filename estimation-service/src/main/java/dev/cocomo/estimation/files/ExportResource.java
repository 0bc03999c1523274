package dev.cocomo.estimation.files;

import dev.cocomo.estimation.project.History;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Files")
class ExportResource {
    private final Projects projects;
    private final History history;

    ExportResource(Projects projects, History history) {
        this.projects = projects;
        this.history = history;
    }

    @GET
    @Path("/projects/{id}/exports/{file}")
    @Limit(value = RouteKind.COMPUTATION, pathEnding = ".xlsx")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Download report.txt, Main.csv, Phases.csv, estimate.xlsx or project.json")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = "*/*"))
    public Response exportProject(String id, String file, @RestQuery @Nullable Long revision) {
        Export export = Export.named(file);
        ProjectState state = revision == null ? projects.get(id) : history.getLive(id, revision);
        return Response.ok(export.of(state), export.mediaType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + state.id() + "-" + export.fileName() + "\"")
                .build();
    }
}
