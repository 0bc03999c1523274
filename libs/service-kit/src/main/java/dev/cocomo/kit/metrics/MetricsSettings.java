package dev.cocomo.kit.metrics;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How the gauges are kept up to date. */
@ConfigMapping(prefix = "cocomo.metrics")
public interface MetricsSettings {
    /** How often the store and the broker are asked; once a second at most. */
    @WithDefault("10s")
    Duration sampleEvery();
}
