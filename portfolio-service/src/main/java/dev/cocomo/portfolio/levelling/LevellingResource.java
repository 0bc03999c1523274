package dev.cocomo.portfolio.levelling;

import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Footprint;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.LimitSettings;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.portfolio.api.Months;
import dev.cocomo.portfolio.api.Parameters;
import dev.cocomo.portfolio.api.Selection;
import dev.cocomo.portfolio.snapshot.Portfolios;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/portfolio/levelling")
@Tag(name = "Portfolio")
public class LevellingResource {
    private static final String LINES = "application/x-ndjson";
    private static final String EXAMPLE = """
            {"maxDelayMonths": 12, "priorities": {"billing": 3}, "fixed": ["kiosk"]}""";

    private final Portfolios portfolios;
    private final UriInfo uri;
    private final long mostBytes;

    LevellingResource(Portfolios portfolios, UriInfo uri, LimitSettings limits) {
        this.portfolios = portfolios;
        this.uri = uri;
        mostBytes = Footprint.heapShare() / Math.max(1, limits.heavyJobs());
    }

    @POST
    @RolesAllowed(Roles.VIEWER)
    @Limit(RouteKind.COMPUTATION)
    @Operation(
            summary = "The least delay with which the selected projects fit their capacity lines and budgets",
            description =
                    "Stores nothing. The answer is a scenario, to be tried with the same parameters. With Accept: "
                            + LINES + " it is the last line, after lines that give the progress from 0 to 1.")
    @APIResponseSchema(LevellingResult.class)
    public Response levelPortfolio(
            @BeanParam Selection selection,
            @RestQuery @Nullable String snapshot,
            @BeanParam Months months,
            @RestHeader(HttpHeaders.ACCEPT) @Parameter(hidden = true) @Nullable String accept,
            @RequestBody(content = @Content(example = EXAMPLE)) LevellingRequest request) {
        Parameters.refuseUnknown(uri, Selection.namesAnd("snapshot", "from", "to", "capacity", "follow"));
        Levelling levelling = new Levelling(request, selection.in(portfolios, snapshot), months.window(), mostBytes);
        if (accept == null || !accept.startsWith(LINES)) {
            return Response.ok(levelling.run(share -> {}), MediaType.APPLICATION_JSON)
                    .build();
        }
        StreamingOutput lines = out -> {
            ProgressLines progress = new ProgressLines(out);
            try {
                progress.write(levelling.run(progress));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        };
        return Response.ok(lines, LINES).header("X-Accel-Buffering", "no").build();
    }

    /** A line for each hundredth. Writing fails once the caller has hung up, which ends the search. */
    private static final class ProgressLines implements DoubleConsumer {
        private final OutputStream out;
        private int percent = -1;

        ProgressLines(OutputStream out) {
            this.out = out;
        }

        @Override
        public void accept(double share) {
            if ((int) (share * 100) > percent) {
                percent = (int) (share * 100);
                write(Map.of("progress", percent / 100.0));
            }
        }

        void write(Object line) {
            try {
                out.write(Json.write(line));
                out.write('\n');
                out.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
