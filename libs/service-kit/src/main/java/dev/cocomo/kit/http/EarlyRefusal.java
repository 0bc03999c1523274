package dev.cocomo.kit.http;

import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.problem.ProblemDetails;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;

/** Answers with problem details before a request has reached a route. */
public final class EarlyRefusal {
    private static final Duration DISCARD_FOR = Duration.ofSeconds(10);

    private EarlyRefusal() {}

    public static void send(RoutingContext context, int status, String detail) {
        HttpServerRequest request = context.request();
        if (!request.isEnded()) {
            // Many clients read the answer only after sending everything; hanging up at once would hide it from them.
            long hangUp = context.vertx()
                    .setTimer(
                            DISCARD_FOR.toMillis(),
                            timer -> request.connection().close());
            request.handler(discarded -> {})
                    .endHandler(end -> context.vertx().cancelTimer(hangUp))
                    .resume();
        }
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                .end(Buffer.buffer(Json.write(ProblemDetails.of(status, detail))));
    }
}
