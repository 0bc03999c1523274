package dev.cocomo.calibration.archive;

import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/archives/{id}/projects")
@Tag(name = "Archives")
public class ArchivedProjectResource {
    private static final String FINISHED = """
            {"name": "Statements", "actuals": {"effortPm": 48, "scheduleMonths": 13},
             "modules": [{"name": "Core", "ratings": {"RELY": "H"}, "size": {"newSloc": 12000}}]}""";

    /** Why a project should not be calibrated on. */
    public record Exclusion(String reason) {}

    private final Archives archives;
    private final ArchiveEditor editor;
    private final Caller caller;

    ArchivedProjectResource(Archives archives, ArchiveEditor editor, Caller caller) {
        this.archives = archives;
        this.editor = editor;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List an archive's projects in the order that they were added")
    public Page<ArchivedProject> listArchivedProjects(
            String id, @RestQuery @DefaultValue("0") int after, @RestQuery @DefaultValue("100") int limit) {
        return archives.projects(id, after, limit);
    }

    @POST
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Add a project that has its actuals", description = "Sending it twice adds it once.")
    public RestResponse<ArchivedProject> addArchivedProject(
            String id, @RequestBody(content = @Content(example = FINISHED)) Project project) {
        ArchivedProject added =
                editor.add(id, project, caller.change("Added a project")).outcome();
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, added)
                .header(HttpHeaders.LOCATION, "/api/v1/archives/" + id + "/projects/" + added.id())
                .build();
    }

    @GET
    @Path("/{project}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read an archived project")
    public ArchivedProject getArchivedProject(String id, String project) {
        return archives.project(id, project);
    }

    @PUT
    @Path("/{project}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(
            summary = "Add or revise a project under an id of your own",
            description = "If-Match takes the archive's revision.")
    public ArchivedProject putArchivedProject(
            String id,
            String project,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @RequestBody(content = @Content(example = FINISHED)) Project body) {
        return editor.put(id, project, body, new IfMatch(ifMatch), caller.change("Saved a project"))
                .outcome();
    }

    @DELETE
    @Path("/{project}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Delete a project from the archive")
    public void deleteArchivedProject(String id, String project, @RestHeader("If-Match") @Nullable String ifMatch) {
        editor.remove(id, project, new IfMatch(ifMatch), caller.change("Deleted a project"));
    }

    @PUT
    @Path("/{project}/actuals")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Revise a project's actual effort, schedule and finish date")
    public ArchivedProject putArchivedActuals(
            String id,
            String project,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @RequestBody(content = @Content(example = "{\"effortPm\": 52, \"scheduleMonths\": 14}")) Actuals actuals) {
        return editor.reviseActuals(id, project, actuals, new IfMatch(ifMatch), caller.change("Revised actuals"))
                .outcome();
    }

    @PUT
    @Path("/{project}/exclusion")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Keep a project out of calibrations, with a reason")
    public ArchivedProject excludeArchivedProject(
            String id,
            String project,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @RequestBody(content = @Content(example = "{\"reason\": \"Its hours include a second product\"}"))
                    Exclusion exclusion) {
        return editor.exclude(
                        id, project, exclusion.reason(), new IfMatch(ifMatch), caller.change("Excluded a project"))
                .outcome();
    }

    @DELETE
    @Path("/{project}/exclusion")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Take a project into calibrations again")
    public ArchivedProject includeArchivedProject(
            String id, String project, @RestHeader("If-Match") @Nullable String ifMatch) {
        return editor.exclude(id, project, null, new IfMatch(ifMatch), caller.change("Included a project"))
                .outcome();
    }

    @GET
    @Path("/{project}/new-project")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "An archived project as the start of a new one, ready for PUT /projects/{id}")
    public Project getArchivedProjectAsNew(String id, String project) {
        return editor.asNewProject(id, project);
    }
}
