package dev.cocomo.kit.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RequiredSettingsTest {
    private static final String HOST = "quarkus.http.host";

    @Test
    void aFrameworksDefaultAddressDoesNotCount() {
        assertThatThrownBy(() -> given(Map.of()).check(new StartupEvent()))
                .hasMessageContainingAll(
                        "QUARKUS_OIDC_AUTH_SERVER_URL", "KAFKA_BOOTSTRAP_SERVERS", "QUARKUS_MONGODB_CONNECTION_STRING");
    }

    @Test
    void localModeHoldsOnlyOnLoopbackAndWithoutAProvider() {
        assertThat(given(Map.of(RequiredSettings.LOCAL, "true", HOST, "127.0.0.1"))
                        .isLocal())
                .isTrue();
        assertThat(given(Map.of(HOST, "127.0.0.1")).isLocal()).isFalse();
        assertThat(given(Map.of(RequiredSettings.LOCAL, "true")).isLocal()).isFalse();
        assertThat(given(Map.of(RequiredSettings.LOCAL, "true", HOST, "127.0.0.1", RequiredSettings.OIDC, "set"))
                        .isLocal())
                .isFalse();
    }

    private static RequiredSettings given(Map<String, String> settings) {
        SmallRyeConfig config = new SmallRyeConfigBuilder()
                .withMapping(AccessSettings.class)
                .withDefaultValues(Map.of(
                        HOST, "0.0.0.0", RequiredSettings.KAFKA, "a-default", RequiredSettings.MONGODB, "a-default"))
                .withSources(new PropertiesConfigSource(settings, "operator", 300))
                .build();
        return new RequiredSettings(config, config.getConfigMapping(AccessSettings.class));
    }
}
