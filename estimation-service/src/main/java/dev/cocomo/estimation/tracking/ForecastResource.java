package dev.cocomo.estimation.tracking;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.ARRAY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.BOOLEAN;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.NUMBER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.formats.tracker.Reading;
import dev.cocomo.formats.tracker.Tracker;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.http.Uploads;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.model.forecast.BacklogForecast;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1")
@Tag(name = "Trackers")
class ForecastResource {
    private static final String TABLE = """
            id,created,resolved,points
            1,2026-01-05,2026-01-09,3
            2,2026-01-05,2026-01-15,5
            3,2026-01-05,2026-01-16,2
            4,2026-01-05,2026-01-28,8
            5,2026-01-05,2026-01-30,3
            6,2026-01-05,,5
            7,2026-01-05,,3
            8,2026-01-05,,8
            9,2026-01-05,,2
            10,2026-01-05,,5""";

    private final FileBacklogs files;

    /** What the answer has beside the forecast's own fields. */
    public record WithReading(Reading reading) {}

    ForecastResource(FileBacklogs files) {
        this.files = files;
    }

    @POST
    @Path("/forecasts")
    @Produces(MediaType.APPLICATION_JSON)
    @Limit(RouteKind.FILE)
    @RolesAllowed(Roles.VIEWER)
    @Operation(
            summary = "Forecast the backlog in a tracker's export; nothing is stored",
            description = "The body is the file's bytes. Also takes the table options encoding, separator, decimalMark,"
                    + " dateOrder and sheet.")
    @Parameter(
            name = "asOf",
            in = QUERY,
            description = "Default: today, in UTC",
            schema = @Schema(type = STRING, format = "date"))
    @Parameter(
            name = "startDate",
            in = QUERY,
            description = "Earlier work is not pace",
            schema = @Schema(type = STRING, format = "date"))
    @Parameter(
            name = "tracker",
            in = QUERY,
            description = "Default: recognised",
            schema = @Schema(implementation = Tracker.class))
    @Parameter(
            name = "column",
            in = QUERY,
            description = "points=Estimate",
            schema = @Schema(type = ARRAY, implementation = String.class))
    @Parameter(
            name = "state",
            in = QUERY,
            description = "In QA=done",
            schema = @Schema(type = ARRAY, implementation = String.class))
    @Parameter(
            name = "sizeLabel",
            in = QUERY,
            description = "size/M=3",
            schema = @Schema(type = ARRAY, implementation = String.class))
    @Parameter(name = "defaultPoints", in = QUERY, description = "For unsized issues", schema = @Schema(type = NUMBER))
    @Parameter(name = "epic", in = QUERY, schema = @Schema(type = ARRAY, implementation = String.class))
    @Parameter(name = "version", in = QUERY, schema = @Schema(type = ARRAY, implementation = String.class))
    @Parameter(name = "label", in = QUERY, schema = @Schema(type = ARRAY, implementation = String.class))
    @Parameter(name = "type", in = QUERY, schema = @Schema(type = ARRAY, implementation = String.class))
    @Parameter(name = "source", in = QUERY, schema = @Schema(type = ARRAY, implementation = String.class))
    @Parameter(
            name = "partial",
            in = QUERY,
            description = "Take an export that is not whole",
            schema = @Schema(type = BOOLEAN))
    @APIResponse(
            responseCode = "200",
            description = "The forecast, and how the export was read",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(allOf = {BacklogForecast.class, WithReading.class})))
    public JsonNode forecastExport(
            UriInfo uri,
            @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM, example = TABLE))
                    InputStream body) {
        return files.forecast(Uploads.read(body, IssueExport.MAX_BYTES), uri.getQueryParameters())
                .json();
    }
}
