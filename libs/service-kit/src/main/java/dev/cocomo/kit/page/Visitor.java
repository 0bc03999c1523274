package dev.cocomo.kit.page;

import dev.cocomo.kit.access.Roles;
import io.quarkus.arc.Arc;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whoever is reading a page, for the masthead and for the controls that it offers. */
@Named
@Singleton
public final class Visitor {
    private final SecurityIdentity identity;
    private final CurrentVertxRequest request;

    Visitor(SecurityIdentity identity, CurrentVertxRequest request) {
        this.request = request;
        this.identity = identity;
    }

    /** Empty unless the browser has a session that it could sign out of. */
    public String signedInAs() {
        return inRequest() && identity.getCredential(IdTokenCredential.class) != null
                ? identity.getPrincipal().getName()
                : "";
    }

    public boolean mayEdit() {
        return has(Roles.ESTIMATOR);
    }

    /** The roles whose controls {@code roles.js} takes away. */
    public String lacks() {
        return Stream.of(Roles.ESTIMATOR, Roles.ADMIN)
                .filter(role -> !has(role))
                .collect(Collectors.joining(" "));
    }

    /** The path of the page, by which Help finds its section. */
    public String path() {
        return inRequest() && request.getCurrent() != null
                ? request.getCurrent().normalizedPath()
                : "";
    }

    private boolean has(String role) {
        return inRequest() && identity.hasRole(role);
    }

    private static boolean inRequest() {
        return Arc.container().requestContext().isActive();
    }
}
