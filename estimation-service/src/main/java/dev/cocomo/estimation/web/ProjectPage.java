package dev.cocomo.estimation.web;

import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.model.guide.Guide;
import dev.cocomo.model.project.Project;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The Component Level Estimation Form, its dialogs, and the two writes that it makes. */
@Path("/projects")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
class ProjectPage {
    private final Workbench workbench;
    private final ModelLibrary models;
    private final Caller caller;

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance form(ProjectView view);

        static native TemplateInstance preview(Workbench.Preview preview);

        static native TemplateInstance size(ProjectView view, ModuleRow row, Choices choices);

        static native TemplateInstance drivers(ModuleRow row, DriverScales scales);

        static native TemplateInstance defaults(ProjectView view, DriverScales scales);

        static native TemplateInstance customDrivers();

        static native TemplateInstance risk(ModuleRow row);

        static native TemplateInstance notes(ModuleRow row);

        static native TemplateInstance scaleFactors(List<Scale> scales, Guide guide);

        static native TemplateInstance schedule(Scale scale);

        static native TemplateInstance settings(Choices choices);

        static native TemplateInstance basisDialog();
    }

    ProjectPage(Workbench workbench, ModelLibrary models, Caller caller) {
        this.workbench = workbench;
        this.models = models;
        this.caller = caller;
    }

    @GET
    @Path("/{id}")
    @Operation(hidden = true)
    public TemplateInstance form(String id) {
        return Templates.form(workbench.view(id));
    }

    @GET
    @Path("/{id}/dialogs/{part}")
    @Operation(hidden = true)
    public TemplateInstance dialog(String id, String part, @RestQuery @DefaultValue("") String module) {
        ProjectView view = workbench.view(id);
        return switch (part) {
            case "size" -> Templates.size(view, view.row(module), new Choices(view, List.of()));
            case "drivers" -> Templates.drivers(view.row(module), DriverScales.ofModule(view, module));
            case "defaults" -> Templates.defaults(view, DriverScales.ofDefaults(view));
            case "custom-drivers" -> Templates.customDrivers();
            case "risk" -> Templates.risk(view.row(module));
            case "notes" -> Templates.notes(view.row(module));
            case "scale-factors" -> Templates.scaleFactors(Scale.scaleFactors(view), Guide.standard());
            case "schedule" -> Templates.schedule(Scale.schedule(view));
            case "settings" -> Templates.settings(new Choices(view, models.list()));
            case "basis" -> Templates.basisDialog();
            default -> throw RefusedException.notFound("dialog", part);
        };
    }

    @POST
    @Path("/{id}/preview")
    @Operation(hidden = true)
    public TemplateInstance preview(String id, @RestQuery @Nullable Integer module, Project project) {
        return Templates.preview(workbench.preview(id, project, module));
    }

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(hidden = true)
    public ProjectState create(Project project) {
        return workbench.create(project, caller.change("Created the project"));
    }

    /** As the API's PUT, except that the page words the history's summary, since only it knows what was done. */
    @PUT
    @Path("/{id}")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(hidden = true)
    public ProjectState save(
            String id,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @RestQuery @DefaultValue("Saved the project") String summary,
            Project project) {
        return workbench.save(id, project, new IfMatch(ifMatch), caller.change(summary));
    }
}
