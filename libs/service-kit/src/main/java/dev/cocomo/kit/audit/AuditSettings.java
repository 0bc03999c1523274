package dev.cocomo.kit.audit;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How often the services compare their state. */
@ConfigMapping(prefix = "cocomo.audit")
public interface AuditSettings {
    /** The shortest pause between tallies. A large installation takes up to 20 times as long. */
    @WithDefault("30s")
    Duration every();
}
