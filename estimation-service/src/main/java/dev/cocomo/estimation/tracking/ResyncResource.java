package dev.cocomo.estimation.tracking;

import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.http.Uploads;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.input.InvalidInputException;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Trackers")
class ResyncResource {
    private static final String JIRA_EXPORT = """
            Issue key,Issue id,Status,Component/s,Story Points,Created,Resolved
            BILL-8,10008,Done,ledger,5,2026-02-02,2026-03-05
            BILL-9,10009,To Do,ledger,3,2026-02-16,""";

    private final Resyncs resyncs;
    private final Caller caller;

    ResyncResource(Resyncs resyncs, Caller caller) {
        this.resyncs = resyncs;
        this.caller = caller;
    }

    @POST
    @Path("/tracker-connections/{id}/resyncs")
    @Limit(RouteKind.FILE)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(
            summary = "Load a backlog from the tracker's own CSV or JSON export",
            description = "Also takes the table options encoding, separator, decimalMark, dateOrder and sheet.")
    public Resyncs.Result resync(
            String id,
            @RestQuery @Nullable String source,
            @RestQuery @Nullable String exportedAt,
            @RestQuery boolean partial,
            @RestQuery boolean force,
            UriInfo uri,
            @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM, example = JIRA_EXPORT))
                    InputStream body) {
        return resyncs.resync(
                id,
                Uploads.read(body, Resyncs.MAX_BYTES),
                new Resyncs.Scope(source, exportedAt == null ? null : time(exportedAt), partial, force),
                TableOptions.from(uri.getQueryParameters()::getFirst),
                caller.change("Resynced from " + id));
    }

    @GET
    @Path("/tracker-connections/{id}/resyncs/latest")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "When a connection was last resynced, and with what result")
    public Resyncs.Latest getLatestResync(String id) {
        return resyncs.latest(id).orElseThrow(() -> RefusedException.notFound("resync yet of", id));
    }

    private static Instant time(String text) {
        try {
            // An offset's plus sign arrives as a space unless it was encoded.
            return OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
        } catch (DateTimeException e) {
            throw new InvalidInputException("exportedAt", "must be a time such as 2027-01-31T09:30:00Z");
        }
    }
}
