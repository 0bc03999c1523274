package dev.cocomo.kit.page;

import io.quarkus.arc.Arc;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Named;
import jakarta.inject.Singleton;

/** Whoever is reading a page, for the masthead. */
@Named
@Singleton
public final class Visitor {
    private final SecurityIdentity identity;

    Visitor(SecurityIdentity identity) {
        this.identity = identity;
    }

    /** Empty unless the browser has a session that it could sign out of. */
    public String signedInAs() {
        return Arc.container().requestContext().isActive() && identity.getCredential(IdTokenCredential.class) != null
                ? identity.getPrincipal().getName()
                : "";
    }
}
