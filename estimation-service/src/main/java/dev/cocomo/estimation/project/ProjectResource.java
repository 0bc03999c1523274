package dev.cocomo.estimation.project;

import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.project.Project;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.Status;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Projects", description = "Stored projects, each with its current estimate")
class ProjectResource {
    private final Projects projects;
    private final ProjectList list;
    private final Caller caller;

    ProjectResource(Projects projects, ProjectList list, Caller caller) {
        this.list = list;
        this.projects = projects;
        this.caller = caller;
    }

    @GET
    @Path("/projects")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List, search and sort projects")
    public Page<ProjectSummary> listProjects(
            @RestQuery @Nullable String after,
            @RestQuery @DefaultValue("50") int limit,
            @RestQuery @Parameter(description = "Text in the id, the name or a tag, as name:value") @Nullable
                    String search,
            @RestQuery
                    @Parameter(
                            description =
                                    "id (the default), name, status, sloc, effortPm, scheduleMonths, staff, cost or changedAt; -cost for descending")
                    @Nullable
                    String sort) {
        return list.page(
                Objects.requireNonNullElse(search, ""), ProjectList.order(sort), after, limit, ProjectSummary::of);
    }

    @GET
    @Path("/projects/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read a project and its estimate")
    public RestResponse<ProjectState> getProject(String id) {
        return EditRequest.answer(projects.get(id));
    }

    @PUT
    @Path("/projects/{id}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Create (201) or replace (200) a project", description = "No change makes no new revision.")
    public RestResponse<ProjectState> putProject(
            String id,
            @BeanParam EditRequest request,
            @RequestBody(content = @Content(example = Examples.PROJECT)) Project project) {
        Outcome outcome = projects.attempt(
                id,
                request.change(caller, "Saved the project"),
                draft -> draft.check(request.condition()).with(project));
        boolean created = outcome instanceof Outcome.Saved saved && saved.created();
        return EditRequest.answer(created ? Status.CREATED : Status.OK, outcome.orThrow());
    }

    @PATCH
    @Path("/projects/{id}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Change some fields of a project with a JSON merge patch")
    public RestResponse<ProjectState> patchProject(
            String id,
            @BeanParam EditRequest request,
            @RequestBody(content = @Content(mediaType = MergePatch.MEDIA_TYPE, example = "{\"schedule\": \"L\"}"))
                    byte[] body) {
        MergePatch patch = new MergePatch(Json.tree(body));
        return EditRequest.answer(projects.edit(
                id,
                request.change(caller, "Changed " + patch.fields()),
                draft -> draft.check(request.condition()).with(patch.applyTo(draft.requireProject()))));
    }

    @DELETE
    @Path("/projects/{id}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Delete a project", description = "Its revisions stay, and restoring one brings it back.")
    public void deleteProject(String id, @BeanParam EditRequest request) {
        projects.edit(id, request.change(caller, "Deleted the project"), draft -> {
            draft.check(request.condition()).requireProject();
            return draft.deleted();
        });
    }
}
