package dev.cocomo.kit.limit;

import dev.cocomo.kit.http.EarlyRefusal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses a body that is too large (413), and work that there is no room for just now (429), before reading it. */
@Singleton
final class RequestLimits {
    /** The key under which a request's limit in bytes is left for {@link BoundedBodies}. */
    static final String LIMIT = RequestLimits.class.getName();

    /** After sign-in, so that strangers use up nothing, and before the framework's limit, which gives no reason. */
    private static final int ORDER = -3;

    private static final long MIB = 1024 * 1024;
    private static final long NEGLIGIBLE_BYTES = 256 * 1024;
    private static final long HEAP_PER_BODY_BYTE = 10;
    private static final long RETRY_MILLIS = 50;
    private static final int RETRIES = 40;

    private final long heapShare = Runtime.getRuntime().maxMemory() / HEAP_PER_BODY_BYTE / MIB * MIB;
    private final Allowance signedIn;

    /** Anyone can start sending a webhook, and must not be able to keep signed-in callers waiting that way. */
    private final Allowance webhooks = new Allowance(0, heapShare);

    private final Counter turnedAway;

    RequestLimits(@ConfigProperty(name = "cocomo.limits.heavy-jobs") int heavyJobs, MeterRegistry meters) {
        signedIn = new Allowance(heavyJobs, heapShare);
        Gauge.builder("cocomo.heavy.jobs", signedIn, Allowance::jobs)
                .description("Imports, simulations and workbooks in progress")
                .register(meters);
        turnedAway = Counter.builder("cocomo.busy.refusals")
                .description("Requests answered with 429")
                .register(meters);
    }

    void register(@Observes Router router) {
        router.route().order(ORDER).handler(this::check);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        String type = request.getHeader("Content-Type");
        String declared = request.getHeader("Content-Length");
        RouteKind kind = RouteKind.of(context.normalizedPath(), type);
        long limit = kind == RouteKind.PROJECT_LINES ? kind.mostBytes() : Math.min(kind.mostBytes(), heapShare);
        long length = declared == null ? assumedLength(request, kind, limit) : Long.parseLong(declared);
        if (length > limit) {
            EarlyRefusal.send(
                    context, 413, tooLarge(limit) + (limit < kind.mostBytes() ? " with this server's memory" : ""));
        } else if (declared == null && RouteKind.isForm(type)) {
            EarlyRefusal.send(context, 411, "A form with a file must give its Content-Length");
        } else {
            context.put(LIMIT, limit);
            admit(context, kind, length <= NEGLIGIBLE_BYTES ? 0 : Math.min(length, heapShare / share(kind)), RETRIES);
        }
    }

    /** An import of lines holds little of its body at a time, and leaves room for others. */
    private static int share(RouteKind kind) {
        return kind == RouteKind.PROJECT_LINES ? 2 : 1;
    }

    private static long assumedLength(HttpServerRequest request, RouteKind kind, long limit) {
        boolean streamed = request.getHeader("Transfer-Encoding") != null
                || (request.version() == HttpVersion.HTTP_2 && request.getHeader("Content-Type") != null);
        return streamed && (kind.heavy() || kind == RouteKind.WEBHOOK) ? limit : 0;
    }

    static String tooLarge(long limit) {
        return "The body of this request may be " + limit / MIB + " MiB at most";
    }

    /** Waits a moment for room, without holding a thread, so that a short burst is served rather than refused. */
    private void admit(RoutingContext context, RouteKind kind, long bytes, int retries) {
        Allowance allowance = kind == RouteKind.WEBHOOK ? webhooks : signedIn;
        int jobs = kind.heavy() ? 1 : 0;
        if (jobs == 0 && bytes == 0) {
            context.next();
        } else if (allowance.take(jobs, bytes)) {
            whenOver(context, () -> allowance.giveBack(jobs, bytes));
            context.next();
        } else if (retries == 0) {
            turnedAway.increment();
            context.response().putHeader("Retry-After", "2");
            EarlyRefusal.send(context, 429, "The server is busy with other large requests. Try again shortly.");
        } else {
            context.vertx().setTimer(RETRY_MILLIS, timer -> {
                if (!context.response().closed()) {
                    admit(context, kind, bytes, retries - 1);
                }
            });
        }
    }

    /** The framework replaces the end handler on some of its own refusals, so the body's end is watched too. */
    private static void whenOver(RoutingContext context, Runnable action) {
        AtomicBoolean done = new AtomicBoolean();
        Runnable once = () -> {
            if (!done.getAndSet(true)) {
                action.run();
            }
        };
        context.addEndHandler(outcome -> once.run());
        context.addBodyEndHandler(end -> once.run());
    }
}
