package dev.cocomo.portfolio.api;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.input.Checks;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.comparison.PortfolioComparison;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.listing.Attention;
import dev.cocomo.portfolio.listing.Listing;
import dev.cocomo.portfolio.listing.ProjectRow;
import dev.cocomo.portfolio.scenario.SavedScenarios;
import dev.cocomo.portfolio.scenario.Scenario;
import dev.cocomo.portfolio.snapshot.Portfolios;
import dev.cocomo.portfolio.totals.Grouping;
import dev.cocomo.portfolio.totals.Summary;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/portfolio")
@Tag(name = "Portfolio", description = "Totals, demand and snapshots across all projects, as JSON or CSV")
public class PortfolioResource {
    private static final String SNAPSHOT = "snapshot";
    private static final List<String> OF_DEMAND = Selection.namesAnd(SNAPSHOT, "from", "to", "capacity", "follow");

    private static final List<String> OF_SUPPOSED_DEMAND = Stream.concat(
                    OF_DEMAND.stream(), Stream.of("saved", "drop", "delay"))
            .toList();

    private final Portfolios portfolios;
    private final SavedScenarios scenarios;
    private final UriInfo uri;

    PortfolioResource(Portfolios portfolios, SavedScenarios scenarios, UriInfo uri) {
        this.scenarios = scenarios;
        this.portfolios = portfolios;
        this.uri = uri;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "The totals of the selected projects, with their range")
    @APIResponseSchema(Summary.class)
    public Response getPortfolio(
            @BeanParam Selection selection,
            @RestQuery @Nullable String snapshot,
            @BeanParam Supposing supposing,
            @BeanParam Reply reply) {
        Parameters.refuseUnknown(uri, Selection.namesAnd(SNAPSHOT, "saved", "drop", "delay"));
        return reply.with(
                "portfolio",
                supposing
                        .applyTo(selection.in(portfolios, snapshot), Follow.FORECAST, scenarios)
                        .summary(),
                Tables::summary);
    }

    @GET
    @Path("/projects")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "A sorted page of project rows", description = "As CSV it holds every page.")
    @APIResponseSchema(Listing.ProjectRows.class)
    public Response listPortfolioProjects(
            @BeanParam Selection selection,
            @RestQuery @Nullable String snapshot,
            @BeanParam Ordering ordering,
            @BeanParam Supposing supposing,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String limit,
            @BeanParam Reply reply) {
        Parameters.refuseUnknown(
                uri, Selection.namesAnd(SNAPSHOT, "sort", "search", "after", "limit", "saved", "drop", "delay"));
        Listing listing =
                ordering.of(supposing.applyTo(selection.in(portfolios, snapshot), Follow.FORECAST, scenarios), "id");
        return reply.either(
                "projects", () -> listing.page(after, Parameters.limit(limit)), () -> Tables.projects(listing.all()));
    }

    @GET
    @Path("/projects/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "One project's row, with the revision and model that the portfolio has")
    @APIResponseSchema(ProjectRow.class)
    public Response getPortfolioProject(
            String id, @RestQuery @DefaultValue(Portfolios.NOW) String snapshot, @BeanParam Reply reply) {
        Parameters.refuseUnknown(uri, List.of(SNAPSHOT, "format"));
        return reply.with(
                "project", portfolios.at(snapshot, Filter.ALL).project(id), row -> Tables.projects(List.of(row)));
    }

    @GET
    @Path("/attention")
    @RolesAllowed(Roles.VIEWER)
    @Operation(
            summary = "The projects that need attention, the gravest first, each with its reasons",
            description = "As CSV, all of them.")
    @APIResponseSchema(Attention.class)
    public Response listProjectsNeedingAttention(
            @BeanParam Selection selection,
            @RestQuery @Nullable String snapshot,
            @RestQuery @Nullable String limit,
            @BeanParam Reply reply) {
        Parameters.refuseUnknown(uri, Selection.namesAnd(SNAPSHOT, "limit"));
        int most = Parameters.limit(limit);
        new Checks().between("limit", most, 1, Page.MAX_LIMIT).done();
        Portfolio portfolio = selection.in(portfolios, snapshot);
        return reply.either(
                "attention",
                () -> portfolio.attention(most),
                () -> Tables.projects(portfolio.attention(Integer.MAX_VALUE).items()));
    }

    @GET
    @Path("/groups")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "The totals by status, health, stage, currency, model or a tag, as in by=tag:unit")
    @APIResponseSchema(Grouping.Groups.class)
    public Response getPortfolioGroups(
            @BeanParam Selection selection,
            @RestQuery @Nullable String snapshot,
            @RestQuery @DefaultValue("status") String by,
            @BeanParam Reply reply) {
        Parameters.refuseUnknown(uri, Selection.namesAnd(SNAPSHOT, "by"));
        return reply.with("groups", selection.in(portfolios, snapshot).groups(by), Tables::groups);
    }

    @GET
    @Path("/demand")
    @RolesAllowed(Roles.VIEWER)
    @Operation(
            summary = "Staff and spending by month and fiscal year, against capacity",
            description = "As CSV, the months.")
    @APIResponseSchema(Demand.class)
    public Response getPortfolioDemand(
            @BeanParam Selection selection,
            @RestQuery @Nullable String snapshot,
            @BeanParam Months months,
            @BeanParam Supposing supposing,
            @BeanParam Reply reply) {
        Parameters.refuseUnknown(uri, OF_SUPPOSED_DEMAND);
        Window window = months.window();
        return reply.with(
                "demand",
                supposing
                        .applyTo(selection.in(portfolios, snapshot), window.follow(), scenarios)
                        .demand(window),
                Tables::months);
    }

    @GET
    @Path("/fiscal-years")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "The demand without its months")
    @APIResponseSchema(Demand.FiscalYears.class)
    public Response getPortfolioFiscalYears(
            @BeanParam Selection selection,
            @RestQuery @Nullable String snapshot,
            @BeanParam Months months,
            @BeanParam Supposing supposing,
            @BeanParam Reply reply) {
        Parameters.refuseUnknown(uri, OF_SUPPOSED_DEMAND);
        Window window = months.window();
        Demand demand = supposing
                .applyTo(selection.in(portfolios, snapshot), window.follow(), scenarios)
                .demand(window);
        return reply.either("fiscal-years", demand::byYear, () -> Tables.fiscalYears(demand));
    }

    @POST
    @Path("/scenarios")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "The totals and demand with some projects dropped or delayed", description = "Stores nothing.")
    @APIResponseSchema(Scenario.ScenarioResult.class)
    public Response tryPortfolioScenario(
            @BeanParam Selection selection,
            @RestQuery @Nullable String snapshot,
            @BeanParam Months months,
            @BeanParam Reply reply,
            @RequestBody(content = @Content(example = "{\"drop\": [\"kiosk\"], \"delayMonths\": {\"billing\": 6}}"))
                    Scenario scenario) {
        Parameters.refuseUnknown(uri, OF_DEMAND);
        return reply.with(
                "scenario", scenario.tryOn(selection.in(portfolios, snapshot), months.window()), Tables::scenario);
    }

    @GET
    @Path("/comparison")
    @RolesAllowed(Roles.VIEWER)
    @Operation(
            summary = "Compare two snapshots, or one with now, with recalibration apart from project changes",
            description = "As CSV, every project that differs.")
    @APIResponseSchema(PortfolioComparison.class)
    public Response comparePortfolios(
            @BeanParam Selection selection,
            @RestQuery @Parameter(required = true) @Nullable String from,
            @RestQuery @DefaultValue(Portfolios.NOW) String to,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String limit,
            @BeanParam Reply reply) {
        Parameters.refuseUnknown(uri, Selection.namesAnd("from", "to", "after", "limit"));
        new Checks()
                .that(from != null, "from", "is required: the id of a snapshot")
                .done();
        Portfolio earlier = selection.in(portfolios, from);
        Portfolio later = selection.in(portfolios, to);
        return reply.either(
                "comparison",
                () -> PortfolioComparison.of(earlier, later, after, Parameters.limit(limit)),
                () -> Tables.comparison(PortfolioComparison.of(earlier, later)));
    }
}
