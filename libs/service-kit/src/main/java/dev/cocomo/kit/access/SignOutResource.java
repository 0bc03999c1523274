package dev.cocomo.kit.access;

import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriBuilder;
import java.net.URI;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Ends the browser's session, and the provider's too if it offers that; not every provider does. */
@Path("/sign-out")
public class SignOutResource {
    private final SecurityIdentity identity;
    private final OidcSession session;

    SignOutResource(SecurityIdentity identity, OidcSession session) {
        this.identity = identity;
        this.session = session;
    }

    @POST
    @Authenticated
    @Operation(hidden = true)
    public Response signOut() {
        Response.ResponseBuilder answer = Response.ok("You are signed out.\n", "text/plain;charset=UTF-8");
        IdTokenCredential token = identity.getCredential(IdTokenCredential.class);
        if (token != null) {
            session.logout().await().indefinitely();
            OidcConfigurationMetadata provider = identity.getAttribute("configuration-metadata");
            if (provider != null && provider.getEndSessionUri() != null) {
                // Not a redirect: a page's content security policy lets its forms lead only to this site.
                URI end = UriBuilder.fromUri(provider.getEndSessionUri())
                        .queryParam("id_token_hint", token.getToken())
                        .build();
                answer.header("Refresh", "0; url=" + end);
            }
        }
        return answer.header("Cache-Control", "no-store").build();
    }
}
