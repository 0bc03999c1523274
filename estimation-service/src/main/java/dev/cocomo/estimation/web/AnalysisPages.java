package dev.cocomo.estimation.web;

import dev.cocomo.estimation.analysis.Simulations;
import dev.cocomo.estimation.tracking.ProjectProgress;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.model.estimate.Explanation;
import dev.cocomo.model.phase.Dates;
import dev.cocomo.model.phase.PhaseDistribution;
import dev.cocomo.model.phase.StaffingPlan;
import dev.cocomo.model.planning.PlanningAnswer;
import dev.cocomo.model.planning.PlanningQuestion;
import dev.cocomo.model.simulation.Simulation;
import dev.cocomo.model.simulation.SimulationSettings;
import dev.cocomo.model.tracking.ProgressReport;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The views that work something out from a project and change nothing. */
@Path("/projects")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
class AnalysisPages {
    private final Workbench workbench;
    private final Simulations simulations;
    private final ProjectProgress progress;

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance phases(ProjectView view, PhaseDistribution phases, List<Chart> charts);

        static native TemplateInstance staffing(ProjectView view, StaffingPlan plan, Dates dates, List<Chart> charts);

        static native TemplateInstance uncertainty(
                ProjectView view, Asked asked, Simulation run, List<Chart> charts, List<Double> confidences);

        static native TemplateInstance planning(ProjectView view, Asked asked, @Nullable PlanningAnswer answer);

        static native TemplateInstance progress(ProjectView view, ProgressReport report, @Nullable Chart burnUp);

        static native TemplateInstance explanation(ProjectView view, Map<String, List<Explanation.Step>> parts);
    }

    AnalysisPages(Workbench workbench, Simulations simulations, ProjectProgress progress) {
        this.workbench = workbench;
        this.simulations = simulations;
        this.progress = progress;
    }

    @GET
    @Path("/{id}/phases")
    @Operation(hidden = true)
    public TemplateInstance phases(
            String id, @RestQuery @Nullable String lifecycle, @RestQuery @DefaultValue("") String module) {
        ProjectView view = workbench.view(id);
        PhaseDistribution phases = view.subject().phases(lifecycle, module.isEmpty() ? null : module);
        return Templates.phases(view, phases, List.of(ProjectCharts.phases(phases), ProjectCharts.activities(phases)));
    }

    @GET
    @Path("/{id}/staffing")
    @Operation(hidden = true)
    public TemplateInstance staffing(String id, @RestQuery @Nullable String lifecycle) {
        ProjectView view = workbench.view(id);
        StaffingPlan plan = view.subject().staffing(lifecycle);
        return Templates.staffing(
                view,
                plan,
                view.subject().timeline(lifecycle),
                List.of(ProjectCharts.staffing(plan), ProjectCharts.spending(plan, view.currency())));
    }

    @GET
    @Path("/{id}/uncertainty")
    @Operation(hidden = true)
    public TemplateInstance uncertainty(String id, UriInfo request) {
        ProjectView view = workbench.view(id);
        Asked asked = Asked.in(request);
        Simulation run = simulations.run(view.subject(), asked.as(SimulationSettings.class));
        return Templates.uncertainty(view, asked, run, ProjectCharts.uncertainty(run), ProjectCharts.CONFIDENCES);
    }

    @GET
    @Path("/{id}/planning")
    @Operation(hidden = true)
    public TemplateInstance planning(String id, UriInfo request) {
        ProjectView view = workbench.view(id);
        Asked asked = Asked.in(request);
        return Templates.planning(
                view, asked, asked.fields().isEmpty() ? null : view.subject().answer(asked.as(PlanningQuestion.class)));
    }

    @GET
    @Path("/{id}/progress")
    @Operation(hidden = true)
    public TemplateInstance progress(String id) {
        ProjectView view = workbench.view(id);
        ProgressReport report = progress.report(id);
        Chart burnUp = report.backlog() == null || report.progress() == null
                ? null
                : BurnUpChart.of(
                        report.backlog(), view.timeline(), report.progress().baseline());
        return Templates.progress(view, report, burnUp);
    }

    @GET
    @Path("/{id}/explanation")
    @Operation(hidden = true)
    public TemplateInstance explanation(String id) {
        ProjectView view = workbench.view(id);
        return Templates.explanation(view, view.working());
    }
}
