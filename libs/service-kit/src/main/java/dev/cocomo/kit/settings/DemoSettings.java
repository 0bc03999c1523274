package dev.cocomo.kit.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The demo, which standalone loads and the home page offers. */
@ConfigMapping(prefix = "cocomo.demo")
public interface DemoSettings {
    @WithDefault("false")
    boolean available();

    /** Whether to load it once the server is ready. */
    @WithDefault("false")
    boolean load();
}
