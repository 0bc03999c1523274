package dev.cocomo.system.harness;

import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import dev.cocomo.embedded.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;

/** A server set up as for production, though with a small heap, beside its own OIDC provider and trace collector. */
public final class Guarded {
    public static final String AUDIENCE = "cocomo";
    public static final String DASHBOARD = "https://dashboard.example";
    public static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final String REALM = "main";
    private static final long HOUR = 3600;
    private static Guarded shared;

    /** The bodies of the OTLP requests that the collector has had. */
    public final List<byte[]> traces = new CopyOnWriteArrayList<>();

    public final Product product;

    /** What a route and a probe answered before the provider was started, which is after the server. */
    public final List<HttpResponse<String>> withoutProvider;

    private final String issuer;
    private final HttpServer collector;
    private final MockOAuth2Server provider = new MockOAuth2Server();

    private Guarded() throws IOException {
        InetAddress loopback = InetAddress.getByName(Loopback.HOST);
        int providerPort = Ports.next();
        issuer = "http://" + loopback.getCanonicalHostName() + ":" + providerPort + "/" + REALM;
        collector = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
        collector.createContext("/v1/traces", exchange -> {
            traces.add(exchange.getRequestBody().readAllBytes());
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        product = Product.start(
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dquarkus.oidc.auth-server-url=" + issuer,
                "-Dquarkus.oidc.credentials.secret=an-invented-secret-of-32-characters-or-more",
                "-Dcocomo.access.dashboard-origins=" + DASHBOARD,
                "-Dcocomo.metrics.sample-every=1s",
                "-Dquarkus.otel.exporter.otlp.endpoint=http://" + Loopback.HOST + ":"
                        + collector.getAddress().getPort(),
                "-Dquarkus.otel.exporter.otlp.protocol=http/protobuf",
                "-Dquarkus.otel.bsp.schedule.delay=200ms");
        withoutProvider = Stream.of(
                        request("/api/v1/projects", "any-token"),
                        request("/q/health/live", "any-token"),
                        request("/").header("Accept", "text/html"))
                .map(Guarded::send)
                .toList();
        provider.start(loopback, providerPort);
    }

    public static synchronized Guarded shared() {
        if (shared == null) {
            try {
                shared = new Guarded();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    public static synchronized void stopShared() {
        if (shared != null) {
            shared.product.kill();
            shared.provider.shutdown();
            shared.collector.stop(0);
            shared = null;
        }
    }

    public String issuer() {
        return issuer;
    }

    public String token(String... roles) {
        return token(AUDIENCE, HOUR, Map.of("roles", List.of(roles))).serialize();
    }

    public SignedJWT token(String audience, long seconds, Map<String, Object> claims) {
        return provider.issueToken(REALM, "user-1", audience, claims, seconds);
    }

    /** Says whom the provider will vouch for at the next sign-in, for which it shows no form. */
    public void nextToSignIn(String name, String role) {
        provider.enqueueCallback(new DefaultOAuth2TokenCallback(
                REALM,
                "user-2",
                "JWT",
                List.of(AUDIENCE),
                Map.of("preferred_username", name, "roles", List.of(role)),
                HOUR));
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(product.url() + path)).timeout(Duration.ofMinutes(1));
    }

    public HttpRequest.Builder request(String path, String token) {
        return request(path).header("Authorization", "Bearer " + token);
    }

    public static HttpResponse<String> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), BodyHandlers.ofString()).join();
    }
}
