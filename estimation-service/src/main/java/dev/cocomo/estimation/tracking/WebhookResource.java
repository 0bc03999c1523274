package dev.cocomo.estimation.tracking;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.http.Uploads;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.kit.problem.ProblemDetails;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1")
@Tag(name = "Trackers")
class WebhookResource {
    private static final String FROM_JIRA = """
            {"webhookEvent": "jira:issue_updated",
             "issue": {"id": "10008", "key": "BILL-8",
                       "fields": {"status": {"name": "Done"}, "components": [{"name": "ledger"}], "customfield_10016": 5,
                                  "updated": "2026-03-05T09:30:00.000+0000"}}}""";

    private final Webhooks webhooks;
    private final Deliveries deliveries;

    WebhookResource(Webhooks webhooks, Deliveries deliveries) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
    }

    /** Trackers cannot sign in; the connection's secret vouches for them. */
    @POST
    @Path("/webhooks/{connection}")
    @Limit(RouteKind.WEBHOOK)
    @PermitAll
    @Operation(
            summary = "Receive a tracker's own webhook",
            description = "401 for a wrong signature, 503 in an outage.")
    @APIResponse(
            responseCode = "200",
            description = "What became of the delivery",
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Delivery.class)))
    public Response receiveWebhook(
            String connection,
            HttpHeaders headers,
            @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM, example = FROM_JIRA))
                    InputStream body) {
        Delivery delivery =
                webhooks.receive(connection, headers::getHeaderString, Uploads.read(body, Webhooks.MAX_BYTES));
        if (delivery.outcome() == Delivery.Fate.REFUSED) {
            return Response.status(Response.Status.UNAUTHORIZED)
                    .type(ProblemDetails.MEDIA_TYPE)
                    .entity(ProblemDetails.of(401, delivery.detail()))
                    .build();
        }
        return Response.ok(delivery, MediaType.APPLICATION_JSON_TYPE).build();
    }

    @GET
    @Path("/tracker-connections/{id}/deliveries")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "A connection's last 50 deliveries and what became of each")
    public Deliveries.Recent listDeliveries(String id) {
        return deliveries.recent(id);
    }
}
