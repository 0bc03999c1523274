package dev.cocomo.estimation.project;

import static dev.cocomo.estimation.project.EditRequest.answer;

import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/projects/{id}/modules")
@RolesAllowed(Roles.ESTIMATOR)
@Tag(name = "Modules", description = "Edits to one module at a time; each answers with the whole project")
class ModuleResource {
    private final Modules modules;
    private final Caller caller;

    ModuleResource(Modules modules, Caller caller) {
        this.modules = modules;
        this.caller = caller;
    }

    @POST
    @Operation(summary = "Add a module, last or at a position counted from 0")
    public RestResponse<ProjectState> addModule(
            String id,
            @RestQuery @Nullable Integer position,
            @BeanParam EditRequest request,
            @RequestBody(content = @Content(example = Examples.MODULE)) ProjectModule module) {
        return edit(id, request, "Added module " + module.name(), list -> list.insert(module, position));
    }

    @DELETE
    @Operation(summary = "Remove all modules")
    public RestResponse<ProjectState> clearModules(String id, @BeanParam EditRequest request) {
        return edit(id, request, "Cleared all modules", list -> list.project().withModules(List.of()));
    }

    @PUT
    @Path("/{name}")
    @Operation(summary = "Replace, rename or add a module")
    public RestResponse<ProjectState> putModule(
            String id,
            String name,
            @BeanParam EditRequest request,
            @RequestBody(content = @Content(example = Examples.MODULE)) ProjectModule module) {
        return edit(id, request, "Saved module " + module.name(), list -> list.put(name, module));
    }

    @DELETE
    @Path("/{name}")
    @Operation(summary = "Remove a module")
    public RestResponse<ProjectState> removeModule(String id, String name, @BeanParam EditRequest request) {
        return edit(id, request, "Removed module " + name, list -> list.remove(name));
    }

    @POST
    @Path("/{name}/copy")
    @Operation(summary = "Copy a module within its project or to another", description = "Answers with the receiver.")
    public RestResponse<ProjectState> copyModule(
            String id,
            String name,
            @BeanParam EditRequest request,
            @RequestBody(content = @Content(example = "{\"project\": \"kiosk\", \"name\": \"Daily reports\"}"))
                    Modules.Destination to) {
        var change = request.change(caller, "Copied module " + name + " from " + id);
        return answer(modules.copy(id, name, to, request.condition(), change));
    }

    @POST
    @Path("/{name}/move")
    @Operation(summary = "Move a module within its project or to another", description = "Answers with the receiver.")
    public RestResponse<ProjectState> moveModule(
            String id,
            String name,
            @BeanParam EditRequest request,
            @RequestBody(content = @Content(example = "{\"position\": 0}")) Modules.Destination to) {
        String route = to.project() == null ? "" : " from " + id + " to " + to.project();
        return answer(modules.move(
                id, name, to, request.condition(), request.change(caller, "Moved module " + name + route)));
    }

    private RestResponse<ProjectState> edit(
            String id, EditRequest request, String summary, Function<ModuleList, Project> edit) {
        return answer(modules.edit(id, request.condition(), request.change(caller, summary), edit));
    }
}
