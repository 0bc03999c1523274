package dev.cocomo.portfolio.api;

import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.snapshot.Portfolios;
import dev.cocomo.portfolio.snapshot.Snapshot;
import dev.cocomo.portfolio.snapshot.Snapshots;
import dev.cocomo.portfolio.snapshot.Trend;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/portfolio")
@Tag(name = "Portfolio")
public class PortfolioSnapshotResource {
    private final Snapshots snapshots;
    private final Portfolios portfolios;
    private final Caller caller;
    private final UriInfo uri;

    public record NewPortfolioSnapshot(String name) {}

    PortfolioSnapshotResource(Snapshots snapshots, Portfolios portfolios, Caller caller, UriInfo uri) {
        this.snapshots = snapshots;
        this.portfolios = portfolios;
        this.caller = caller;
        this.uri = uri;
    }

    @POST
    @Path("/snapshots")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Take a snapshot of the whole portfolio")
    public RestResponse<Snapshot> takePortfolioSnapshot(
            @RequestBody(content = @Content(example = "{\"name\": \"Budget 2027\"}")) NewPortfolioSnapshot request) {
        Parameters.refuseUnknown(uri, List.of());
        Snapshot snapshot = snapshots.take(request.name(), caller.name());
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, snapshot)
                .header(HttpHeaders.LOCATION, "/api/v1/portfolio/snapshots/" + snapshot.id())
                .build();
    }

    @GET
    @Path("/snapshots")
    @RolesAllowed(Roles.VIEWER)
    @Operation(
            summary = "List the portfolio's snapshots, newest first",
            description = "As CSV it holds every page, oldest first.")
    public Response listPortfolioSnapshots(
            @RestQuery @Nullable String after, @RestQuery @Nullable String limit, @BeanParam Reply reply) {
        Parameters.refuseUnknown(uri, List.of("after", "limit", "format"));
        return reply.either(
                "snapshots",
                () -> snapshots.list(after, Parameters.limit(limit)),
                () -> Tables.snapshots(snapshots.all()));
    }

    @GET
    @Path("/snapshots/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(
            summary = "Read a snapshot's totals",
            description = "Pass its id as snapshot to any other view for the rest.")
    @APIResponseSchema(Snapshot.class)
    public Response getPortfolioSnapshot(String id, @BeanParam Reply reply) {
        Parameters.refuseUnknown(uri, List.of("format"));
        return reply.with("snapshot", snapshots.get(id), snapshot -> Tables.snapshots(List.of(snapshot)));
    }

    @DELETE
    @Path("/snapshots/{id}")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Delete a snapshot of the portfolio for good")
    public void deletePortfolioSnapshot(String id) {
        snapshots.delete(id);
    }

    @GET
    @Path("/trend")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "The whole portfolio's totals at each snapshot, and now")
    @APIResponseSchema(Trend.class)
    public Response getPortfolioTrend(@BeanParam Reply reply) {
        Parameters.refuseUnknown(uri, List.of("format"));
        return reply.with(
                "trend",
                Trend.of(
                        snapshots.all(),
                        portfolios.at(Portfolios.NOW, Filter.ALL).summary()),
                Tables::trend);
    }
}
