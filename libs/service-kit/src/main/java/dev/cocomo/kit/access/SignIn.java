package dev.cocomo.kit.access;

import dev.cocomo.kit.http.EarlyRefusal;
import dev.cocomo.kit.settings.RequiredSettings;
import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Says who is calling: the one local user in local mode, and otherwise whoever the OpenID Connect provider vouches for. */
@Singleton
final class SignIn implements HttpAuthenticationMechanism {
    private static final String WEBHOOKS = "/api/v1/webhooks/";
    private static final String PROBES = "/q/health";
    private static final SecurityIdentity LOCAL_USER = withImpliedRoles(QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal("local"))
            .addRole(Roles.ADMIN)
            .build());
    private static final SecurityIdentity NOBODY = QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal(""))
            .setAnonymous(true)
            .build();

    private final boolean local;
    private final OidcAuthenticationMechanism oidc;

    SignIn(RequiredSettings settings, OidcAuthenticationMechanism oidc) {
        this.local = settings.isLocal();
        this.oidc = oidc;
    }

    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager identities) {
        if (local) {
            return Uni.createFrom().item(LOCAL_USER);
        }
        // A tracker may put its own secret in the Authorization header, and probes must not depend on the provider.
        if (request.normalizedPath().startsWith(WEBHOOKS)
                || request.normalizedPath().startsWith(PROBES)) {
            return Uni.createFrom().item(NOBODY);
        }
        return oidc.authenticate(request, identities)
                .map(identity -> identity == null ? NOBODY : withImpliedRoles(identity))
                .onFailure(SignIn::isProviderDown)
                .recoverWithUni(() -> refuseForNow(request))
                // The mechanism named here makes the challenge, and the one called above has named itself.
                .onTermination()
                .invoke(() -> request.put(HttpAuthenticationMechanism.class.getName(), this));
    }

    /** A bad token fails in another way. */
    private static boolean isProviderDown(Throwable failure) {
        return failure instanceof OIDCException;
    }

    /** The request is answered here, so nothing follows. */
    private static <T> Uni<T> refuseForNow(RoutingContext request) {
        if (!request.response().ended()) {
            request.response().putHeader("Retry-After", "5");
            EarlyRefusal.send(request, 503, "The sign-in provider is not answering. Try again shortly.");
        }
        return Uni.createFrom().nothing();
    }

    private static SecurityIdentity withImpliedRoles(SecurityIdentity identity) {
        return QuarkusSecurityIdentity.builder(identity)
                .addRoles(Roles.impliedBy(identity.getRoles()))
                .build();
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return opensAPage(request)
                ? oidc.getChallenge(request)
                : Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext request) {
        if (opensAPage(request)) {
            return oidc.sendChallenge(request)
                    .onFailure(SignIn::isProviderDown)
                    .recoverWithUni(() -> refuseForNow(request));
        }
        // For a page whose session has run out, a reload leads through the provider and back.
        request.response().putHeader("WWW-Authenticate", "Bearer").putHeader("HX-Refresh", "true");
        EarlyRefusal.send(request, 401, "Sign in, or send a valid access token as 'Authorization: Bearer ...'");
        return Uni.createFrom().item(true);
    }

    /** Only a person at a browser can follow a redirect to the provider. */
    private static boolean opensAPage(RoutingContext request) {
        return request.request().method().equals(HttpMethod.GET)
                && request.request().getHeader("Authorization") == null
                && String.valueOf(request.request().getHeader("Accept")).contains("text/html");
    }
}
