package dev.cocomo.kit.access;

import dev.cocomo.kit.http.EarlyRefusal;
import dev.cocomo.kit.settings.AccessSettings;
import dev.cocomo.kit.settings.RequiredSettings;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Refuses what another web site makes a browser send, since the browser's user may be signed in or on loopback. */
@Singleton
final class SiteGuard {
    private static final int BEFORE_CORS_AND_SIGN_IN = 400;
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern DEFAULT_PORT = Pattern.compile(":(80|443|-1)$");

    private final boolean local;
    private final String ownHost;
    private final Set<String> dashboards;

    SiteGuard(RequiredSettings settings, AccessSettings access) {
        this.local = settings.isLocal();
        this.ownHost = settings.host();
        this.dashboards = access.dashboardOrigins().orElse(Set.of());
    }

    void register(@Observes Filters filters) {
        filters.register(this::guard, BEFORE_CORS_AND_SIGN_IN);
    }

    private void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.response()
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("X-Frame-Options", "DENY")
                .putHeader("Referrer-Policy", "same-origin");
        if (local && !namesLoopback(request.authority())) {
            EarlyRefusal.send(context, 403, "Without sign-in, this server answers only as localhost or 127.0.0.1");
        } else if (isFromAnotherSite(request) && !isHarmless(request)) {
            EarlyRefusal.send(
                    context,
                    403,
                    "Requests from other web sites are refused; cocomo.access.dashboard-origins lists those that may read");
        } else {
            context.next();
        }
    }

    /** Another site can point a name of its own at 127.0.0.1, and its scripts then count as same-origin. */
    private boolean namesLoopback(@Nullable HostAndPort authority) {
        return authority != null
                && (authority.host().equalsIgnoreCase(ownHost)
                        || LOOPBACK.matcher(authority.host().toLowerCase(Locale.ROOT))
                                .matches());
    }

    private static boolean isFromAnotherSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null && !site.equals("none")) {
            return !site.equals("same-origin");
        }
        // Older browsers, and any on plain HTTP, say only where the request comes from.
        String origin = request.getHeader("Origin");
        HostAndPort own = request.authority();
        return origin != null
                && (own == null
                        || !withoutDefaultPort(origin.replaceFirst("^https?://", ""))
                                .equalsIgnoreCase(withoutDefaultPort(own.host() + ":" + own.port())));
    }

    private static String withoutDefaultPort(String authority) {
        return DEFAULT_PORT.matcher(authority).replaceFirst("");
    }

    /** Following a link, or a listed dashboard reading. */
    private boolean isHarmless(HttpServerRequest request) {
        String origin = request.getHeader("Origin");
        return READS.contains(request.method().name())
                && (origin == null
                        ? "navigate".equals(request.getHeader("Sec-Fetch-Mode"))
                        : dashboards.contains(origin));
    }
}
