package dev.cocomo.maintenance.plan;

import dev.cocomo.formats.counter.LanguageFilter;
import dev.cocomo.formats.maintenance.ProjectionTables;
import dev.cocomo.formats.maintenance.YearlyChange;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.Projection;
import dev.cocomo.model.project.Project;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Maintenance", description = "Maintenance plans and their year-by-year projections")
public class PlanResource {
    private static final String CLOC_DIFF = """
            {"header": {"cloc_version": "2.00"},
             "added": {"Java": {"code": 2400}}, "modified": {"Java": {"code": 1900}},
             "removed": {"Java": {"code": 700}}, "same": {"Java": {"code": 18400}},
             "SUM": {"added": {"code": 2400}, "modified": {"code": 1900},
                     "removed": {"code": 700}, "same": {"code": 18400}}}""";

    /** The figures in both examples are invented. */
    private static final String PLAN = """
            {"years": 10, "addedPercent": 5, "modifiedPercent": 10, "su": 30, "unfm": 0.4, "laborRate": 8000,
             "inflationPercent": 3, "discountPercent": 7, "ratings": {"APEX": "H"}}""";

    private static final String REQUEST = """
            {"project": {"name": "Billing", "modules": [{"name": "Ledger", "laborRate": 9000, "size": {"newSloc": 50000}}]},
             "plan":\s""" + PLAN + "}";

    private final Plans plans;
    private final Projector projector;
    private final Caller caller;

    public record ProjectionRequest(Project project, MaintenancePlan plan) {}

    PlanResource(Plans plans, Projector projector, Caller caller) {
        this.plans = plans;
        this.projector = projector;
        this.caller = caller;
    }

    @POST
    @Path("/maintenance/projections")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Project the maintenance of a project sent in the request; nothing is stored")
    public Projection projectMaintenance(
            @RequestBody(content = @Content(example = REQUEST)) ProjectionRequest request) {
        return projector.posted(request.project(), request.plan());
    }

    @POST
    @Path("/maintenance/changes")
    @Limit(RouteKind.FILE)
    @RolesAllowed(Roles.VIEWER)
    @Operation(
            summary = "Read the lines added and modified a year from a cloc --diff --json report",
            description = "`months` is the time between the two versions. `languages` and `excludeLanguages` are"
                    + " comma-separated. Put the answer's `addedSloc` and `modifiedSloc` in a plan.")
    public YearlyChange readYearlyChange(
            @RestQuery @DefaultValue("12") double months,
            @RestQuery @Nullable String languages,
            @RestQuery @Nullable String excludeLanguages,
            @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM, example = CLOC_DIFF))
                    InputStream report)
            throws IOException {
        return YearlyChange.read(
                report.readNBytes(ProjectReader.MOST_BYTES + 1),
                months,
                LanguageFilter.of(languages, excludeLanguages));
    }

    @GET
    @Path("/maintenance/projects")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List maintenance plans in project id order")
    public Page<PlanSummary> listPlans(@RestQuery @Nullable String after, @RestQuery @DefaultValue("50") int limit) {
        return plans.list(after, limit);
    }

    @GET
    @Path("/maintenance/projects/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read a project's plan and its projection")
    public RestResponse<PlanState> getPlan(String id, @RestQuery @Nullable String module) {
        return answer(RestResponse.Status.OK, plans.get(id, module));
    }

    @GET
    @Path("/maintenance/projects/{id}/years.csv")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Download a projection's years as CSV")
    public RestResponse<byte[]> getPlanYears(String id, @RestQuery @Nullable String module) {
        PlanState state = plans.get(id, module);
        return ResponseBuilder.ok(
                        TableWriter.csvFile(ProjectionTables.years(state.requireProjection())), TableWriter.CSV_TYPE)
                .header("Content-Disposition", "attachment; filename=\"" + state.id() + "-maintenance.csv\"")
                .build();
    }

    @PUT
    @Path("/maintenance/projects/{id}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(
            summary = "Create (201) or replace (200) a project's plan",
            description = "From then on the projection follows the project and its model, and counts in the portfolio."
                    + " A plan for one `module` is kept beside the project's, and is read and deleted with `?module=`.")
    public RestResponse<PlanState> putPlan(
            String id,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @RequestBody(content = @Content(example = PLAN)) MaintenancePlan plan) {
        Plans.Saved saved = plans.save(id, plan, new IfMatch(ifMatch), caller.change("Saved the maintenance plan"));
        return answer(saved.created() ? RestResponse.Status.CREATED : RestResponse.Status.OK, saved.state());
    }

    @POST
    @Path("/maintenance/projects/{id}/projections")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Try a plan on a stored project; nothing is stored")
    public Projection previewPlan(String id, @RequestBody(content = @Content(example = PLAN)) MaintenancePlan plan) {
        return plans.preview(id, plan);
    }

    @DELETE
    @Path("/maintenance/projects/{id}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Delete a project's plan")
    public void deletePlan(
            String id, @RestQuery @Nullable String module, @RestHeader("If-Match") @Nullable String ifMatch) {
        plans.delete(id, module, new IfMatch(ifMatch), caller.change("Deleted the maintenance plan"));
    }

    private static RestResponse<PlanState> answer(RestResponse.Status status, PlanState state) {
        return ResponseBuilder.create(status, state)
                .header("ETag", IfMatch.etag(state.revision()))
                .build();
    }
}
