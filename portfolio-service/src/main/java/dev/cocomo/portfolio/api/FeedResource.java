package dev.cocomo.portfolio.api;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.audit.AuditReport;
import dev.cocomo.portfolio.feed.ChangeStream;
import dev.cocomo.portfolio.feed.Changes;
import dev.cocomo.portfolio.feed.Doubts;
import dev.cocomo.portfolio.feed.Feed;
import dev.cocomo.portfolio.mart.Mart;
import io.smallrye.mutiny.Multi;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/portfolio")
@Tag(name = "Portfolio")
public class FeedResource {
    private final ChangeStream stream;
    private final Feed feed;
    private final Mart mart;
    private final Doubts doubts;

    /**
     * How far this replica's view is behind.
     *
     * @param eventsBehind published but not yet shown, as of the broker's last answer
     * @param mart absent when there is none
     * @param audits how the copies of projects and plans last compared with what is stored
     * @param topicProblems settings of Kafka topics that are not as they should be
     * @param complete whether the view has as many projects and plans as are stored; after a restore it is ready sooner
     * @param warnings why the figures may be wrong
     */
    public record PortfolioStatus(
            boolean ready,
            boolean brokerReachable,
            long eventsBehind,
            Feed.@Nullable LastEvent lastEvent,
            Mart.@Nullable MartStatus mart,
            List<AuditReport> audits,
            List<String> topicProblems,
            boolean complete,
            List<String> warnings) {}

    FeedResource(ChangeStream stream, Feed feed, Mart mart, Doubts doubts) {
        this.doubts = doubts;
        this.stream = stream;
        this.feed = feed;
        this.mart = mart;
    }

    @GET
    @Path("/stream")
    @RolesAllowed(Roles.VIEWER)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @ResponseHeader(name = "X-Accel-Buffering", value = "no")
    @Operation(summary = "Server-sent events that name each changed project, once the views show it")
    public Multi<Changes> streamPortfolioChanges() {
        return stream.listen();
    }

    @GET
    @Path("/status")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "How far the view and the SQL mart are behind")
    public PortfolioStatus getPortfolioStatus() {
        return new PortfolioStatus(
                feed.hasCaughtUp(),
                feed.isBrokerReachable(),
                feed.eventsBehind(),
                feed.lastEvent(),
                mart.status(),
                doubts.audits(),
                doubts.topicProblems(),
                feed.hasCaughtUp() && !doubts.mayLackRows(),
                doubts.warnings());
    }
}
