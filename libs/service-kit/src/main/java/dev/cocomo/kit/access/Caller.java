package dev.cocomo.kit.access;

import dev.cocomo.events.Change;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Whoever made the current request. */
@Singleton
public final class Caller {
    private final SecurityIdentity identity;
    private final Clock clock;

    Caller(SecurityIdentity identity, Clock clock) {
        this.identity = identity;
        this.clock = clock;
    }

    public String name() {
        return identity.getPrincipal().getName();
    }

    /** A change that the caller makes now. */
    public Change change(String summary) {
        return new Change(name(), clock.instant(), Change.Cause.USER, summary);
    }
}
