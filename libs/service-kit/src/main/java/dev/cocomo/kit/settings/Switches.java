package dev.cocomo.kit.settings;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Turns sign-in, tracing and CORS on when their address is set and off otherwise, so that nothing dials a default. */
public final class Switches implements ConfigSourceFactory {
    /** Above the defaults in our jars and below anything that an operator sets. */
    private static final int ORDINAL = 110;

    private static final Pattern ENTRA =
            Pattern.compile("https://(login\\.microsoftonline\\.(com|us)|[\\w-]+\\.ciamlogin\\.com)/");

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext settings) {
        boolean traced = isSet(settings, "quarkus.otel.exporter.otlp.endpoint")
                || isSet(settings, "quarkus.otel.exporter.otlp.traces.endpoint");
        Map<String, String> switches = Map.of(
                "quarkus.oidc.tenant-enabled", String.valueOf(isSet(settings, RequiredSettings.OIDC)),
                "quarkus.http.cors.enabled", String.valueOf(isSet(settings, "cocomo.access.dashboard-origins")),
                "quarkus.otel.sdk.disabled", String.valueOf(!traced),
                "quarkus.oidc.authentication.scopes", scopes(settings.getValue(RequiredSettings.OIDC)));
        return List.of(new PropertiesConfigSource(switches, "cocomo-switches", ORDINAL));
    }

    /** Entra gives no refresh token without {@code offline_access}, which to Keycloak means one that outlives signing out. */
    private static String scopes(@Nullable ConfigValue provider) {
        return provider != null
                        && ENTRA.matcher(String.valueOf(provider.getValue())).lookingAt()
                ? "profile,offline_access"
                : "profile";
    }

    private static boolean isSet(ConfigSourceContext settings, String name) {
        return isSet(settings.getValue(name));
    }

    /** A framework's own default, such as a port on localhost, does not count. */
    static boolean isSet(@Nullable ConfigValue value) {
        return value != null
                && value.getValue() != null
                && !value.getValue().isBlank()
                && value.getConfigSourceOrdinal() >= ConfigSource.DEFAULT_ORDINAL;
    }
}
