package dev.cocomo.estimation.tracking;

import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.forecast.Backtest;
import dev.cocomo.model.tracking.LinesPerPoint;
import dev.cocomo.model.tracking.ProgressReport;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Progress", description = "What a project's backlog says of its size and its finish")
class ProgressResource {
    private final ProjectProgress progress;
    private final PointSizes pointSizes;
    private final Backtests backtests;
    private final Caller caller;

    public record BaselineChoice(String snapshot) {}

    ProgressResource(ProjectProgress progress, PointSizes pointSizes, Backtests backtests, Caller caller) {
        this.backtests = backtests;
        this.progress = progress;
        this.pointSizes = pointSizes;
        this.caller = caller;
    }

    @GET
    @Path("/projects/{id}/progress")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Percent complete, scope growth, forecast and status")
    public ProgressReport getProgress(String id) {
        return progress.report(id);
    }

    @PUT
    @Path("/projects/{id}/progress/baseline")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Measure progress against a snapshot")
    public ProgressReport setBaseline(
            String id,
            @RequestBody(content = @Content(example = "{\"snapshot\": \"s19b76daa8004f1c09e2\"}"))
                    BaselineChoice choice) {
        return progress.setBaseline(id, choice.snapshot(), caller.change("Set the progress baseline"));
    }

    @DELETE
    @Path("/projects/{id}/progress/baseline")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Measure progress against the present estimate again")
    public ProgressReport clearBaseline(String id) {
        return progress.clearBaseline(id, caller.change("Cleared the progress baseline"));
    }

    @GET
    @Path("/projects/{id}/work-items")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List a project's live work items in id order")
    public Page<Backlogs.TimedItem> listWorkItems(
            String id, @RestQuery @Nullable String after, @RestQuery @DefaultValue("50") int limit) {
        return progress.items(id, after, limit);
    }

    @DELETE
    @Path("/projects/{id}/work-items")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Delete a project's work items, or those whose ids start with a prefix")
    public ProgressReport clearWorkItems(String id, @RestQuery @DefaultValue("") String prefix) {
        return progress.clear(id, prefix, caller.change("Deleted work items"));
    }

    @GET
    @Path("/sloc-per-point")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Suggest lines per point from finished projects")
    public LinesPerPoint.Suggestion suggestSlocPerPoint(@RestQuery @Nullable String tag) {
        return pointSizes.suggest(tag);
    }

    @GET
    @Path("/backtest")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "How forecasts would have fared on the finished, tracked projects")
    public Backtest getBacktest() {
        return backtests.run();
    }
}
