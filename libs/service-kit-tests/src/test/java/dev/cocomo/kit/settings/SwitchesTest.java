package dev.cocomo.kit.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwitchesTest {
    /** Only the settings are worked out; nothing connects. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "https://login.microsoftonline.com/invented/v2.0 profile,offline_access",
                "https://sign-in.example.com/realms/main profile"
            })
    void asksOnlyEntraForOfflineAccess(String provider, String scopes) {
        var settings = new SmallRyeConfigBuilder()
                .withSources(new PropertiesConfigSource(Map.of(RequiredSettings.OIDC, provider), "operator", 300))
                .withSources(new Switches())
                .build();

        assertThat(settings.getValue("quarkus.oidc.authentication.scopes", String.class))
                .isEqualTo(scopes);
    }
}
