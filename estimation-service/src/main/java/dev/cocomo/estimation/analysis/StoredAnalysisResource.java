package dev.cocomo.estimation.analysis;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.model.estimate.Explanation;
import dev.cocomo.model.phase.Dates;
import dev.cocomo.model.phase.PhaseDistribution;
import dev.cocomo.model.phase.StaffingPlan;
import dev.cocomo.model.planning.PlanningAnswer;
import dev.cocomo.model.planning.PlanningQuestion;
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
@Tag(name = "Analysis", description = "Calculations on a stored project, with its tracked points; nothing is changed")
@RolesAllowed(Roles.VIEWER)
class StoredAnalysisResource {
    private final Subjects subjects;
    private final Simulations simulations;

    StoredAnalysisResource(Subjects subjects, Simulations simulations) {
        this.subjects = subjects;
        this.simulations = simulations;
    }

    @GET
    @Path("/projects/{id}/phases")
    @Operation(summary = "Divide a project into phases", description = Descriptions.PHASES)
    public PhaseDistribution getPhases(
            String id, @RestQuery @Nullable String lifecycle, @RestQuery @Nullable String module) {
        return subjects.stored(id).phases(lifecycle, module);
    }

    @GET
    @Path("/projects/{id}/staffing")
    @Operation(summary = "Plan a project's staffing and spending by month", description = Descriptions.STAFFING)
    public StaffingPlan getStaffing(String id, @RestQuery @Nullable String lifecycle) {
        return subjects.stored(id).staffing(lifecycle);
    }

    @GET
    @Path("/projects/{id}/timeline")
    @Operation(summary = "Give a project's dates", description = Descriptions.TIMELINE)
    public Dates getTimeline(String id, @RestQuery @Nullable String lifecycle) {
        return subjects.stored(id).timeline(lifecycle);
    }

    @GET
    @Path("/projects/{id}/explanation")
    @Operation(summary = "Explain a project's estimate", description = Descriptions.EXPLANATION)
    public Explanation getExplanation(String id) {
        return subjects.stored(id).explain();
    }

    @POST
    @Path("/projects/{id}/simulations")
    @Limit(RouteKind.COMPUTATION)
    @Operation(summary = "Simulate a project's uncertainty", description = Descriptions.SIMULATION)
    public Simulation simulateProject(
            String id, @RequestBody(content = @Content(example = Descriptions.SETTINGS)) SimulationSettings settings) {
        return simulations.run(subjects.stored(id), settings);
    }

    @POST
    @Path("/projects/{id}/planning")
    @Operation(summary = "Plan a project around a team size, a budget or a date", description = Descriptions.PLANNING)
    public PlanningAnswer planProject(
            String id, @RequestBody(content = @Content(example = Descriptions.QUESTION)) PlanningQuestion question) {
        return subjects.stored(id).answer(question);
    }
}
