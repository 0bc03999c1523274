package dev.cocomo.system.guarded;

import static dev.cocomo.system.harness.Guarded.AUDIENCE;
import static dev.cocomo.system.harness.Guarded.send;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Guarded;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BearerTokenIT {
    private static final String PROJECTS = "/api/v1/projects";
    private static final List<String> ADMIN = List.of("admin");
    private static final Map<String, Object> CLAIMS = Map.of("roles", ADMIN);

    private final Guarded server = Guarded.shared();

    @Test
    void aChangeIsRecordedUnderTheTokensUser() throws Exception {
        String token = server.token(
                        AUDIENCE, 600, Map.of("roles", List.of("estimator"), "preferred_username", "an-estimator"))
                .serialize();
        var project = BodyPublishers.ofFile(Samples.inRepository("examples/minimal.json"));
        assertThat(send(server.request(PROJECTS + "/signed", token).PUT(project))
                        .statusCode())
                .isEqualTo(201);
        assertThat(send(server.request(PROJECTS + "/signed/revisions", token)).body())
                .contains("\"an-estimator\"");
    }

    @Test
    void rolesAreFoundWhereProvidersPutThem() {
        assertThat(List.<Map<String, Object>>of(
                        CLAIMS,
                        Map.of("groups", ADMIN),
                        Map.of("realm_access", CLAIMS),
                        Map.of("resource_access", Map.of(AUDIENCE, CLAIMS))))
                .allSatisfy(claims -> assertThat(
                                list(server.token(AUDIENCE, 600, claims).serialize())
                                        .statusCode())
                        .isEqualTo(200));

        var elsewhere = list(server.token(AUDIENCE, 600, Map.of("resource_access", Map.of("other", CLAIMS)))
                .serialize());
        assertThat(elsewhere.statusCode()).isEqualTo(403);
        assertThat(elsewhere.body()).contains("Your roles do not allow this");
    }

    @Test
    void aProviderThatIsDownAtTheStartIsAnOutageAndFailsNoProbe() {
        assertThat(server.withoutProvider).map(HttpResponse::statusCode).containsExactly(503, 200, 503);
        assertThat(server.withoutProvider.get(0).body()).contains("sign-in provider is not answering");
    }

    @Test
    void aUserMayBeInHundredsOfGroups() {
        List<String> groups = Stream.generate(() -> "/departments/" + UUID.randomUUID())
                .limit(600)
                .toList();

        assertThat(list(server.token(AUDIENCE, 600, Map.of("roles", ADMIN, "groups", groups))
                                .serialize())
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void anExpiredTokenIsRefused() {
        assertRefused(server.token(AUDIENCE, -120, CLAIMS).serialize());
    }

    @Test
    void aTokenForAnotherAudienceIsRefused() {
        assertRefused(server.token("another-application", 600, CLAIMS).serialize());
    }

    @Test
    void aTokenFromAnotherIssuerIsRefused() {
        assertRefused(server.token(AUDIENCE, 600, Map.of("roles", ADMIN, "iss", "urn:another-issuer"))
                .serialize());
    }

    @Test
    void anUnsignedTokenIsRefused() throws Exception {
        assertRefused(new PlainJWT(server.token(AUDIENCE, 600, CLAIMS).getJWTClaimsSet()).serialize());
    }

    @Test
    void aTokenSignedWithAnotherKeyIsRefused() throws Exception {
        SignedJWT genuine = server.token(AUDIENCE, 600, CLAIMS);
        SignedJWT copy = new SignedJWT(genuine.getHeader(), genuine.getJWTClaimsSet());
        copy.sign(new RSASSASigner(new RSAKeyGenerator(2048).generate()));
        assertRefused(copy.serialize());
    }

    @Test
    void textThatIsNoTokenIsRefused() {
        assertRefused("admin");
    }

    @Test
    void aListedDashboardMayReadWithAToken() {
        var preflight = send(server.request(PROJECTS)
                .headers(
                        "Origin",
                        Guarded.DASHBOARD,
                        "Access-Control-Request-Method",
                        "GET",
                        "Access-Control-Request-Headers",
                        "authorization")
                .method("OPTIONS", BodyPublishers.noBody()));
        var read = send(server.request(PROJECTS, server.token("viewer")).header("Origin", Guarded.DASHBOARD));
        assertThat(List.of(preflight, read)).allSatisfy(answer -> {
            assertThat(answer.statusCode()).isEqualTo(200);
            assertThat(answer.headers().allValues("Access-Control-Allow-Origin"))
                    .containsExactly(Guarded.DASHBOARD);
            assertThat(answer.headers().allValues("Access-Control-Allow-Credentials"))
                    .doesNotContain("true");
        });
    }

    private HttpResponse<String> list(String token) {
        return send(server.request(PROJECTS, token));
    }

    private void assertRefused(String token) {
        HttpResponse<String> answer = list(token);
        assertThat(answer.statusCode()).isEqualTo(401);
        assertThat(answer.headers().firstValue("WWW-Authenticate")).contains("Bearer");
        assertThat(answer.body()).contains("valid access token");
    }
}
