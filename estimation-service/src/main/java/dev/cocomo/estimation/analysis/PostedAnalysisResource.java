package dev.cocomo.estimation.analysis;

import dev.cocomo.estimation.project.Examples;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.model.estimate.Explanation;
import dev.cocomo.model.guide.Guide;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.phase.PhaseDistribution;
import dev.cocomo.model.phase.StaffingPlan;
import dev.cocomo.model.planning.PlanningAnswer;
import dev.cocomo.model.planning.PlanningQuestion;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.simulation.Simulation;
import dev.cocomo.model.simulation.SimulationSettings;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Estimates")
@RolesAllowed(Roles.VIEWER)
class PostedAnalysisResource {
    private final Subjects subjects;
    private final Simulations simulations;

    public record SimulationRequest(
            Project project, @WhenOmitted("{}") SimulationSettings settings) {}

    public record PlanningRequest(Project project, PlanningQuestion question) {}

    PostedAnalysisResource(Subjects subjects, Simulations simulations) {
        this.subjects = subjects;
        this.simulations = simulations;
    }

    @POST
    @Path("/estimates/phases")
    @Operation(summary = "Divide an estimate into phases", description = Descriptions.PHASES)
    public PhaseDistribution estimatePhases(
            @RestQuery @Nullable String lifecycle,
            @RestQuery @Nullable String module,
            @RequestBody(content = @Content(example = Examples.PROJECT)) Project project) {
        return subjects.posted(project).phases(lifecycle, module);
    }

    @POST
    @Path("/estimates/staffing")
    @Operation(summary = "Plan staffing and spending by month", description = Descriptions.STAFFING)
    public StaffingPlan estimateStaffing(
            @RestQuery @Nullable String lifecycle,
            @RequestBody(content = @Content(example = Examples.PROJECT)) Project project) {
        return subjects.posted(project).staffing(lifecycle);
    }

    @POST
    @Path("/estimates/explanation")
    @Operation(summary = "Explain an estimate", description = Descriptions.EXPLANATION)
    public Explanation explainEstimate(@RequestBody(content = @Content(example = Examples.PROJECT)) Project project) {
        return subjects.posted(project).explain();
    }

    @POST
    @Path("/estimates/simulations")
    @Limit(RouteKind.COMPUTATION)
    @Operation(summary = "Simulate the uncertainty of an estimate", description = Descriptions.SIMULATION)
    public Simulation simulateEstimate(
            @RequestBody(
                            content =
                                    @Content(
                                            example = "{\"project\": " + Descriptions.UNCERTAIN_PROJECT
                                                    + ", \"settings\": " + Descriptions.SETTINGS + "}"))
                    SimulationRequest request) {
        return simulations.run(subjects.posted(request.project()), request.settings());
    }

    @POST
    @Path("/estimates/planning")
    @Operation(summary = "Plan around a team size, a budget or a date", description = Descriptions.PLANNING)
    public PlanningAnswer planEstimate(
            @RequestBody(
                            content =
                                    @Content(
                                            example = "{\"project\": " + Examples.PROJECT + ", \"question\": "
                                                    + Descriptions.QUESTION + "}"))
                    PlanningRequest request) {
        return subjects.posted(request.project()).answer(request.question());
    }

    @GET
    @Path("/guide")
    @Operation(summary = "What each driver, scale factor and rating means")
    public Guide getGuide() {
        return Guide.standard();
    }
}
