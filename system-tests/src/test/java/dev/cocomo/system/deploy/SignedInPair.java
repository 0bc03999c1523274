package dev.cocomo.system.deploy;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.system.cluster.Cluster;
import dev.cocomo.system.cluster.Replica;
import dev.cocomo.system.cluster.Service;
import io.fabric8.kubernetes.api.model.Container;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;

/** Estimation and portfolio with the settings of their Deployments. It plays the browser and the Ingress before them. */
public final class SignedInPair implements AutoCloseable {
    /** Only ever sent as a header. */
    private static final String HOST = "cocomo.invalid";

    private static final String SITE = "https://" + HOST;
    private static final int MOST_REDIRECTS = 6;

    private final Manifests manifests = Manifests.of("overlays/trial");
    private final MockOAuth2Server provider = new MockOAuth2Server();
    private final Map<String, String> cookies = new HashMap<>();
    private final String issuer;
    private final Replica estimation;
    private final Replica portfolio;
    private int visitsToProvider;

    public SignedInPair(Cluster cluster) throws IOException {
        provider.start(InetAddress.getByName(Loopback.HOST), 0);
        provider.enqueueCallback(new DefaultOAuth2TokenCallback(
                "main", "user", "JWT", List.of("cocomo"), Map.of("roles", List.of("viewer")), 3600));
        issuer = provider.issuerUrl("main").toString();
        estimation = cluster.extra(Service.ESTIMATION, environment(Service.ESTIMATION));
        portfolio = cluster.extra(Service.PORTFOLIO, environment(Service.PORTFOLIO));
    }

    private Map<String, String> environment(Service service) {
        Container container = manifests.container(service.module());
        Map<String, String> environment = manifests.settings(container);
        environment.put("QUARKUS_OIDC_AUTH_SERVER_URL", issuer);
        // The client's secret is too short to make keys from, so the cookies' keys must come from the manifests.
        Map<String, String> secrets = Map.of("client-secret", "short", "cookie-secret", "0123456789abcdef".repeat(2));
        container
                .getEnv()
                .forEach(variable -> environment.put(
                        variable.getName(),
                        secrets.getOrDefault(
                                variable.getValueFrom().getSecretKeyRef().getKey(), "")));
        return environment;
    }

    public void start() {
        List.of(estimation, portfolio).forEach(Replica::start);
        List.of(estimation, portfolio).forEach(Replica::awaitReady);
    }

    /** Follows redirects to the site and to the provider, and to nowhere else. */
    public Response browse(String path) {
        String address = SITE + path;
        for (int redirects = 0; redirects < MOST_REDIRECTS; redirects++) {
            Response answer = get(address);
            if (answer.statusCode() / 100 != 3) {
                return answer;
            }
            address = answer.header("Location");
        }
        throw new AssertionError("Sign-in goes round in circles at " + address);
    }

    public int visitsToProvider() {
        return visitsToProvider;
    }

    private Response get(String address) {
        RequestSpecification request =
                given().redirects().follow(false).urlEncodingEnabled(false).accept("text/html, */*");
        if (address.startsWith(issuer + "/")) {
            visitsToProvider++;
            return request.get(address);
        }
        assertThat(address).startsWith(SITE + "/");
        String path = address.substring(SITE.length());
        Replica replica = path.startsWith("/api/v1/portfolio") ? portfolio : estimation;
        Response answer = request.headers("Host", HOST, "X-Forwarded-Proto", "https")
                .cookies(cookies)
                .get(replica.url() + path);
        cookies.putAll(answer.cookies());
        cookies.values().removeIf(String::isEmpty);
        return answer;
    }

    @Override
    public void close() {
        List.of(estimation, portfolio).forEach(Replica::kill);
        provider.shutdown();
    }
}
