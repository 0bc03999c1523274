package dev.cocomo.estimation.web;

import dev.cocomo.formats.project.CopiedModules;
import dev.cocomo.formats.project.Paste;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.page.Labels;
import dev.cocomo.model.project.Project;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;

/** What the grid's script asks for. Nothing here stores anything. */
@Path("/projects")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
class GridPage {
    private final Workbench workbench;

    public record PasteRequest(Project project, Paste paste) {}

    public record CopyRequest(Project sender, Project receiver) {}

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance rateMany(List<Scale> scales, String currency);
    }

    GridPage(Workbench workbench) {
        this.workbench = workbench;
    }

    /** The form after an edit. Every module's figures move with any other's size, but only these need a whole row. */
    @GET
    @Path("/{id}/grid")
    @Operation(hidden = true)
    public TemplateInstance redraw(String id, @RestQuery Set<String> changed) {
        ProjectView view = workbench.view(id);
        return ProjectPage.Templates.form(view)
                .data(
                        "unchanged",
                        view.rows().stream()
                                .map(ModuleRow::name)
                                .filter(name -> !changed.contains(name))
                                .collect(Collectors.toSet()));
    }

    @GET
    @Path("/{id}/grid/ratings")
    @Operation(hidden = true)
    public TemplateInstance rateMany(String id) {
        ProjectView view = workbench.view(id);
        List<Scale> scales = view.project().stage().drivers().stream()
                .map(driver -> Scale.driver(view, "ratings.", driver))
                .toList();
        return Templates.rateMany(scales, view.currency());
    }

    @POST
    @Path("/{id}/grid/copied")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CopiedModules copied(String id, CopyRequest request) {
        return CopiedModules.between(request.sender(), request.receiver());
    }

    @POST
    @Path("/{id}/grid/paste")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Paste.Result paste(String id, PasteRequest request) {
        Paste.Result result = request.paste().into(request.project());
        return new Paste.Result(
                result.project(),
                result.changed(),
                result.added(),
                result.notes().stream().map(Labels::reword).toList());
    }
}
