package dev.cocomo.kit.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;
import java.util.Set;

/** Who may call without signing in, and from where. */
@ConfigMapping(prefix = "cocomo.access")
public interface AccessSettings {
    /** Serves without sign-in. It holds only on loopback, and never when an OpenID Connect provider is set. */
    @WithDefault("false")
    boolean local();

    /** The HTTP policy of {@code /q/metrics}; {@code permit} opens it to a Prometheus that has no token. */
    @WithDefault("viewers")
    String metrics();

    /** Other web sites whose pages may read. */
    Optional<Set<String>> dashboardOrigins();
}
