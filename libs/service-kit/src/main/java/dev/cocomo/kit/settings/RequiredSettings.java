package dev.cocomo.kit.settings;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.SmallRyeConfig;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Stops the start, with one line that says what to set, before anything listens or connects. */
@Singleton
public final class RequiredSettings {
    public static final String OIDC = "quarkus.oidc.auth-server-url";
    public static final String KAFKA = "kafka.bootstrap.servers";
    public static final String MONGODB = "quarkus.mongodb.connection-string";

    /** The name of {@link AccessSettings#local}. */
    public static final String LOCAL = "cocomo.access.local";

    private final SmallRyeConfig settings;
    private final AccessSettings access;

    RequiredSettings(SmallRyeConfig settings, AccessSettings access) {
        this.access = access;
        this.settings = settings;
    }

    /** Whether every caller is the one local user. */
    public boolean isLocal() {
        return !isSet(OIDC) && access.local() && isLoopback(host());
    }

    public String host() {
        return settings.getValue("quarkus.http.host", String.class);
    }

    /** The address that this process listens on. */
    public String url() {
        String host = host().contains(":") ? "[" + host() + "]" : host();
        return "http://" + host + ":" + settings.getValue("quarkus.http.port", Integer.class);
    }

    public static boolean isLoopback(String host) {
        try {
            return InetAddress.getByName(host).isLoopbackAddress();
        } catch (UnknownHostException e) {
            return false;
        }
    }

    /** The name of a setting as an environment variable. */
    public static String variable(String setting) {
        return setting.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
    }

    void check(@Observes @Priority(Integer.MIN_VALUE) StartupEvent event) {
        List<String> missing = new ArrayList<>();
        if (!isSet(OIDC) && !isLocal()) {
            missing.add(variable(OIDC) + " to your OpenID Connect provider");
        }
        if (!isSet(KAFKA)) {
            missing.add(variable(KAFKA) + " to your Kafka brokers");
        }
        if (!isSet(MONGODB)) {
            missing.add(variable(MONGODB) + " to your MongoDB");
        }
        if (!missing.isEmpty()) {
            throw new ConfigurationException("error: cannot start until you set " + String.join(", and ", missing));
        }
    }

    private boolean isSet(String name) {
        return Switches.isSet(settings.getConfigValue(name));
    }
}
