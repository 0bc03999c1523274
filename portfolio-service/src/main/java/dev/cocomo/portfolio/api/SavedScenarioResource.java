package dev.cocomo.portfolio.api;

import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.portfolio.scenario.SavedScenarios;
import dev.cocomo.portfolio.scenario.SavedScenarios.NamedScenario;
import dev.cocomo.portfolio.scenario.ScenarioComparison;
import dev.cocomo.portfolio.scenario.ScenarioReport;
import dev.cocomo.portfolio.snapshot.Portfolios;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jboss.resteasy.reactive.RestResponse.Status;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/portfolio")
@Tag(name = "Portfolio")
public class SavedScenarioResource {
    private static final String SCENARIO = "{\"name\": \"Billing later\", \"delayMonths\": {\"billing\": 6}}";
    private static final String EVERY_PROJECT = "{\"leaveOut\": []}";

    private final SavedScenarios scenarios;
    private final Portfolios portfolios;
    private final Caller caller;
    private final UriInfo uri;

    public record SavedScenarioList(List<ScenarioReport.ScenarioHeader> items) {}

    /** @param leaveOut the ids of projects to leave as they are; it must hold all that cannot be changed */
    public record ScenarioConsent(Set<String> leaveOut) {}

    SavedScenarioResource(SavedScenarios scenarios, Portfolios portfolios, Caller caller, UriInfo uri) {
        this.scenarios = scenarios;
        this.portfolios = portfolios;
        this.caller = caller;
        this.uri = uri;
    }

    @GET
    @Path("/saved-scenarios")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List the saved scenarios, the last saved first")
    public SavedScenarioList listSavedScenarios() {
        Parameters.refuseUnknown(uri, List.of());
        return new SavedScenarioList(scenarios.list());
    }

    @POST
    @Path("/saved-scenarios")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Save a scenario under a name")
    public RestResponse<ScenarioReport> createSavedScenario(
            @RequestBody(content = @Content(example = SCENARIO)) NamedScenario scenario) {
        return putSavedScenario(UUID.randomUUID().toString(), null, scenario);
    }

    @PUT
    @Path("/saved-scenarios/{id}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(
            summary = "Save a scenario with an id of your own, or in place of another",
            description = "It takes its projects as they now are. 409 while the other is applied and can be undone.")
    public RestResponse<ScenarioReport> putSavedScenario(
            String id,
            @RestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RequestBody(content = @Content(example = SCENARIO)) NamedScenario scenario) {
        Parameters.refuseUnknown(uri, List.of());
        ScenarioReport saved = scenarios.save(id, scenario, new IfMatch(ifMatch), caller.name());
        return saved.revision() == 1
                ? answer(Status.CREATED, saved)
                        .header(HttpHeaders.LOCATION, "/api/v1/portfolio/saved-scenarios/" + id)
                        .build()
                : answer(Status.OK, saved).build();
    }

    @GET
    @Path("/saved-scenarios/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read a saved scenario, with what applying it would do or has done to each project")
    public RestResponse<ScenarioReport> getSavedScenario(String id) {
        Parameters.refuseUnknown(uri, List.of());
        return answer(Status.OK, scenarios.get(id)).build();
    }

    @DELETE
    @Path("/saved-scenarios/{id}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Delete a saved scenario", description = "What it has applied stays applied.")
    public void deleteSavedScenario(String id) {
        scenarios.delete(id);
    }

    @POST
    @Path("/saved-scenarios/{id}/apply")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(
            summary = "Apply a saved scenario to its projects",
            description = "202 once the changes are stored to be sent; read the scenario for each project's answer."
                    + " 409, and nothing is sent, if a project that cannot be changed is not left out.")
    public RestResponse<ScenarioReport> applySavedScenario(
            String id,
            @RestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RequestBody(content = @Content(example = EVERY_PROJECT)) ScenarioConsent consent) {
        Parameters.refuseUnknown(uri, List.of());
        return answer(Status.ACCEPTED, scenarios.apply(id, consent.leaveOut(), new IfMatch(ifMatch), caller.name()))
                .build();
    }

    @POST
    @Path("/saved-scenarios/{id}/undo")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Put back what applying a scenario replaced", description = "It answers as applying does.")
    public RestResponse<ScenarioReport> undoSavedScenario(
            String id,
            @RestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RequestBody(content = @Content(example = EVERY_PROJECT)) ScenarioConsent consent) {
        Parameters.refuseUnknown(uri, List.of());
        return answer(Status.ACCEPTED, scenarios.undo(id, consent.leaveOut(), new IfMatch(ifMatch), caller.name()))
                .build();
    }

    @GET
    @Path("/scenario-comparison")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "The totals and demand as they are, and in each of up to six saved scenarios")
    public ScenarioComparison compareSavedScenarios(
            @RestQuery @Parameter(description = "The id of a saved scenario; repeat it") List<String> saved,
            @BeanParam Selection selection,
            @BeanParam Months months) {
        Parameters.refuseUnknown(
                uri,
                Selection.namesAnd("saved", "from", "to", "capacity", "follow").stream()
                        .filter(name -> !name.equals("format"))
                        .toList());
        return ScenarioComparison.of(scenarios, saved, selection.in(portfolios, Portfolios.NOW), months.window());
    }

    private static ResponseBuilder<ScenarioReport> answer(Status status, ScenarioReport report) {
        return ResponseBuilder.create(status, report).header(HttpHeaders.ETAG, IfMatch.etag(report.revision()));
    }
}
