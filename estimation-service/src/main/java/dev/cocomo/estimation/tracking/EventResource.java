package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.http.Uploads;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.model.input.InvalidInputException;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/v1")
@Tag(name = "Trackers", description = "Events and webhooks that keep estimates up to date")
class EventResource {
    private static final String EXAMPLE = """
            {"specversion": "1.0", "id": "1", "source": "/my-tracker", "type": "cocomo.work-item.changed",
             "subject": "billing", "time": "2026-03-05T09:30:00Z",
             "data": {"id": "BILL-7", "module": "Ledger", "points": 5, "done": false, "hoursSpent": 0}}""";

    private final ChangeFeed feed;

    EventResource(ChangeFeed feed) {
        this.feed = feed;
    }

    @POST
    @Path("/events")
    @Limit(RouteKind.EVENTS)
    @ResponseStatus(202)
    @RolesAllowed({Roles.PUBLISHER, Roles.ESTIMATOR})
    @Operation(summary = "Send CloudEvents: binary, structured or a batch", description = "202 once they are in Kafka.")
    public ChangeFeed.Accepted sendEvents(
            HttpHeaders headers,
            @RequestBody(content = @Content(mediaType = "application/cloudevents+json", example = EXAMPLE))
                    InputStream body) {
        byte[] bytes = Uploads.read(body, ChangeFeed.MAX_BYTES);
        String type = String.valueOf(headers.getHeaderString(HttpHeaders.CONTENT_TYPE))
                .toLowerCase(Locale.ROOT);
        if (type.startsWith("application/cloudevents") || headers.getHeaderString("ce-specversion") == null) {
            return feed.sendStructured(bytes);
        }
        Map<String, String> attributes = new HashMap<>();
        headers.getRequestHeaders().forEach((name, values) -> {
            if (name.regionMatches(true, 0, "ce-", 0, 3)) {
                attributes.put(name.substring(3).toLowerCase(Locale.ROOT), decoded(name, values.get(0)));
            }
        });
        return feed.sendBinary(attributes, bytes);
    }

    /** Unquoted, then percent-decoded once. A plus sign, as in a time's offset, stays one. */
    private static String decoded(String name, String header) {
        boolean quoted = header.length() >= 2 && header.startsWith("\"") && header.endsWith("\"");
        String value = quoted ? header.substring(1, header.length() - 1).replaceAll("\\\\(.)", "$1") : header;
        try {
            String bytes = URLDecoder.decode(value.replace("+", "%2B"), StandardCharsets.ISO_8859_1);
            return UTF_8.newDecoder()
                    .decode(StandardCharsets.ISO_8859_1.encode(bytes))
                    .toString();
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw new InvalidInputException(name, "is not percent-encoded UTF-8");
        }
    }
}
