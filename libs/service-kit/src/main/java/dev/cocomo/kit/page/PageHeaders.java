package dev.cocomo.kit.page;

import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Confines every page to this server's own scripts, unless it has a policy of its own, and keeps browsers from showing old figures. */
public final class PageHeaders {
    /** Style attributes are allowed because charts are drawn with them; Pico's icons are data URLs. */
    private static final String POLICY = "default-src 'self'; img-src 'self' data:; style-src-attr 'unsafe-inline'; "
            + "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    @ServerResponseFilter(priority = 1)
    public void addTo(ContainerResponseContext response) {
        MediaType type = response.getMediaType();
        if (type != null && type.getSubtype().equals(MediaType.TEXT_HTML_TYPE.getSubtype())) {
            response.getHeaders().putIfAbsent("Content-Security-Policy", new ArrayList<>(List.of(POLICY)));
            response.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
        }
    }
}
