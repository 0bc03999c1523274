package dev.cocomo.kit.limit;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** What one process takes on at once. */
@ConfigMapping(prefix = "cocomo.limits")
public interface LimitSettings {
    /** Imports, simulations, workbooks and archive downloads. */
    @WithDefault("4")
    int heavyJobs();
}
