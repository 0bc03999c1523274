package dev.cocomo.estimation.web;

import dev.cocomo.estimation.project.EditRequest;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectRisk;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The dialog for one risk of a project's register. */
@Path("/projects")
class RiskRegisterPages {
    private static final ProjectRisk HARMLESS = ProjectRisk.of("New", 0, Amount.of(1));

    private final Workbench workbench;
    private final Projects projects;
    private final Caller caller;

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance registeredRisk(
                ProjectView view, ProjectRisk risk, String replaces, @Nullable Double percent, String removal);
    }

    /** @param replaces the name that the risk had; empty for a new one */
    public record RiskForm(
            @WhenOmitted("") String replaces,
            String name,
            double percent,
            Amount costFactor,
            Amount scheduleFactor,
            List<Touched> modules,
            @WhenOmitted("") String notes) {

        ProjectRisk risk() {
            new Checks().between("percent", percent, 0, 100).done();
            List<String> chosen =
                    modules.stream().filter(Touched::chosen).map(Touched::name).toList();
            return new ProjectRisk(name, percent / 100, costFactor, scheduleFactor, chosen, notes);
        }
    }

    /** A module and its check box. */
    public record Touched(String name, boolean chosen) {}

    RiskRegisterPages(Workbench workbench, Projects projects, Caller caller) {
        this.workbench = workbench;
        this.projects = projects;
        this.caller = caller;
    }

    @GET
    @Path("/{id}/uncertainty/risk")
    @Produces(MediaType.TEXT_HTML)
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance dialog(String id, @RestQuery @DefaultValue("") String risk) {
        ProjectView view = workbench.view(id);
        Optional<ProjectRisk> found = view.project().riskRegister().stream()
                .filter(one -> one.name().equals(risk))
                .findFirst();
        return Templates.registeredRisk(
                view,
                found.orElse(HARMLESS),
                found.isPresent() ? risk : "",
                found.map(one -> 100 * one.probability()).orElse(null),
                Json.text(Map.of("risk", risk)));
    }

    @POST
    @Path("/{id}/uncertainty/risk")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(hidden = true)
    public void save(String id, @BeanParam EditRequest request, RiskForm form) {
        replace(id, request, "Saved the risk " + form.name(), form.replaces(), List.of(form.risk()));
    }

    @DELETE
    @Path("/{id}/uncertainty/risk")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(hidden = true)
    public void remove(String id, @BeanParam EditRequest request, @RestQuery @DefaultValue("") String risk) {
        replace(id, request, "Removed the risk " + risk, risk, List.of());
    }

    private void replace(String id, EditRequest request, String summary, String name, List<ProjectRisk> added) {
        projects.edit(id, request.change(caller, summary), draft -> {
            Project project = draft.check(request.condition()).requireProject();
            List<ProjectRisk> register = new ArrayList<>(project.riskRegister());
            int place = register.stream().map(ProjectRisk::name).toList().indexOf(name);
            register.removeIf(one -> one.name().equals(name));
            register.addAll(place < 0 ? register.size() : place, added);
            return draft.with(project.toBuilder().risks(register).build());
        });
    }
}
