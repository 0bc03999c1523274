package dev.cocomo.kit.http;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Breaks off server-sent events at shutdown, which would otherwise wait for them to end. Their clients reconnect. */
@Singleton
final class EventStreams {
    private final Set<HttpServerResponse> open = ConcurrentHashMap.newKeySet();

    void register(@Observes Filters filters) {
        filters.register(this::watch, 0);
    }

    private void watch(RoutingContext context) {
        HttpServerResponse response = context.response();
        context.addHeadersEndHandler(sent -> {
            String type = response.headers().get("Content-Type");
            if (type != null && type.startsWith("text/event-stream")) {
                open.removeIf(earlier -> earlier.closed() || earlier.ended());
                open.add(response);
            }
        });
        context.next();
    }

    void stop(@Observes ShutdownDelayInitiatedEvent event) {
        open.forEach(HttpServerResponse::reset);
    }
}
