package dev.cocomo.portfolio.board;

import dev.cocomo.formats.report.BasisOfEstimate;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.api.Parameters;
import dev.cocomo.portfolio.api.Selection;
import dev.cocomo.portfolio.api.Supposing;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.scenario.SavedScenarios;
import dev.cocomo.portfolio.snapshot.Portfolios;
import dev.cocomo.portfolio.snapshot.Snapshot;
import dev.cocomo.portfolio.snapshot.Snapshots;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/portfolio")
@Tag(name = "Portfolio")
public class BoardReportResource {
    private static final String SINCE =
            "`since` is the id of the snapshot to explain the change from, by default the latest.";

    private final Portfolios portfolios;
    private final Snapshots snapshots;
    private final SavedScenarios scenarios;
    private final UriInfo uri;

    BoardReportResource(Portfolios portfolios, Snapshots snapshots, SavedScenarios scenarios, UriInfo uri) {
        this.scenarios = scenarios;
        this.portfolios = portfolios;
        this.snapshots = snapshots;
        this.uri = uri;
    }

    @GET
    @Path("/board-report.html")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "The board report, as one printable file", description = SINCE)
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = "text/html"))
    public Response printBoardReport(
            @BeanParam Selection selection,
            @RestQuery @Nullable String snapshot,
            @RestQuery @Nullable String since,
            @BeanParam Supposing supposing) {
        return Response.ok(
                        new PrintedBoardReport(report(selection, snapshot, since, supposing)).html(),
                        "text/html;charset=UTF-8")
                .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"board-report.html\"")
                .header("Content-Security-Policy", BasisOfEstimate.POLICY + "; frame-ancestors 'none'")
                .build();
    }

    @GET
    @Path("/board-report.xlsx")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "The board report, as a workbook", description = SINCE)
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = TableWriter.XLSX_TYPE))
    public Response exportBoardReport(
            @BeanParam Selection selection,
            @RestQuery @Nullable String snapshot,
            @RestQuery @Nullable String since,
            @BeanParam Supposing supposing) {
        return Response.ok(report(selection, snapshot, since, supposing).workbook(), TableWriter.XLSX_TYPE)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"board-report.xlsx\"")
                .build();
    }

    private BoardReport report(
            Selection selection, @Nullable String snapshot, @Nullable String since, Supposing supposing) {
        Parameters.refuseUnknown(uri, Selection.namesAnd("snapshot", "since", "saved", "drop", "delay"));
        Snapshot earlier = since == null || since.isEmpty() ? latestBefore(snapshot) : snapshots.get(since);
        List<String> cautions = Stream.concat(
                        Stream.of(snapshot == null || snapshot.isEmpty() ? Portfolios.NOW : snapshot),
                        Stream.ofNullable(earlier).map(Snapshot::id))
                .flatMap(state -> portfolios.caution(state).stream())
                .toList();
        Portfolio now = supposing.applyTo(selection.in(portfolios, snapshot), Follow.FORECAST, scenarios);
        return earlier == null
                ? BoardReport.of(scope(supposing), cautions, now, "", null)
                : BoardReport.of(
                        scope(supposing), cautions, now, earlier.name(), selection.in(portfolios, earlier.id()));
    }

    private @Nullable Snapshot latestBefore(@Nullable String snapshot) {
        return snapshots.all().stream()
                .takeWhile(each -> !each.id().equals(snapshot))
                .reduce((older, newer) -> newer)
                .orElse(null);
    }

    private String scope(Supposing supposing) {
        String chosen = Stream.of("tag", "status", "health", "currency", "dated", "snapshot", "saved", "drop", "delay")
                .flatMap(name -> uri.getQueryParameters().getOrDefault(name, List.of()).stream()
                        .filter(value -> !value.isEmpty())
                        .map(value -> name + " " + value))
                .collect(Collectors.joining(", "));
        return (supposing.isGiven() ? "A scenario, not the plan: " : "") + (chosen.isEmpty() ? "All projects" : chosen);
    }
}
