package dev.cocomo.portfolio.api;

import dev.cocomo.portfolio.feed.Doubts;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Tells a dashboard, with each answer, what the pages say while the live figures may be wrong. */
public final class WarningHeader {
    private static final String NAME = "Cocomo-Warning";

    private final Doubts doubts;

    WarningHeader(Doubts doubts) {
        this.doubts = doubts;
    }

    /** Before the figures are read, since the missing rows may arrive in between. */
    @ServerRequestFilter
    public void ask(ContainerRequestContext request) {
        if (request.getUriInfo().getPath().startsWith("/api/v1/portfolio")) {
            doubts.warning().ifPresent(warning -> request.setProperty(NAME, warning));
        }
    }

    @ServerResponseFilter
    public void tell(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() < 400 && request.getProperty(NAME) instanceof String warning) {
            response.getHeaders().putSingle(NAME, warning);
        }
    }
}
