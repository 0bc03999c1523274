package dev.cocomo.kit.limit;

import dev.cocomo.kit.http.EarlyRefusal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Objects;

/** Refuses a body that is too large (413), and work that there is no room for just now (429), before reading it. */
@Singleton
final class RequestLimits {
    /** The key under which a request's {@link Claim} is left for {@link BoundedBodies}. */
    static final String CLAIM = Claim.class.getName();

    /** After sign-in, so that strangers use up nothing, and before the framework's limit, which gives no reason. */
    private static final int ORDER = -3;

    private static final long RETRY_MILLIS = 50;
    private static final int RETRIES = 40;

    private final long heapShare = Footprint.heapShare();
    private final long largestBody = Footprint.largestBody(heapShare);
    private final Allowance signedIn;

    /** Anyone can start sending a webhook, and must not be able to keep signed-in callers waiting that way. */
    private final Allowance webhooks = new Allowance(0, heapShare);

    private final DeclaredLimits routes;
    private final Counter turnedAway;

    RequestLimits(LimitSettings settings, MeterRegistry meters, BeanManager beans) {
        routes = new DeclaredLimits(
                beans.getBeans(Object.class, Any.Literal.INSTANCE).stream().map(Bean::getBeanClass));
        signedIn = new Allowance(settings.heavyJobs(), heapShare);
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
        String type = Objects.requireNonNullElse(request.getHeader("Content-Type"), "");
        String declared = request.getHeader("Content-Length");
        long length = declared == null ? 0 : Long.parseLong(declared);
        RouteKind kind = routes.of(request.method().name(), context.normalizedPath(), type);
        Claim claim = new Claim(kind == RouteKind.WEBHOOK ? webhooks : signedIn, kind, largestBody);
        if (claim.exceedsLimit(length)) {
            EarlyRefusal.send(context, 413, claim.statedLimit());
        } else if (declared == null && type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            EarlyRefusal.send(context, 411, "A form with a file must give its Content-Length");
        } else if (!context.response().closed()) {
            Runnable letGo = claim.hold();
            // The framework replaces the end handler on some of its own refusals, so the body's end is watched too.
            context.addEndHandler(outcome -> letGo.run());
            context.addBodyEndHandler(end -> letGo.run());
            context.put(CLAIM, claim);
            admit(context, claim, length, RETRIES);
        }
    }

    /** Waits a moment for room, without holding a thread, so that a short burst is served rather than refused. */
    private void admit(RoutingContext context, Claim claim, long length, int retries) {
        if (claim.growTo(length)) {
            context.next();
        } else if (retries == 0) {
            turnedAway.increment();
            context.response().putHeader("Retry-After", "2");
            EarlyRefusal.send(context, 429, Claim.BUSY);
        } else {
            context.vertx().setTimer(RETRY_MILLIS, timer -> {
                if (!context.response().closed()) {
                    admit(context, claim, length, retries - 1);
                }
            });
        }
    }
}
