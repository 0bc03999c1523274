package dev.cocomo.kit.store;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** Where documents are kept. */
@ConfigMapping(prefix = "cocomo.store")
public interface StoreSettings {
    /** Comes before each service's name to make its database's. */
    @WithDefault("cocomo_")
    String databasePrefix();

    /** How long a process leaves documents of an earlier format, so that older replicas can serve until replaced. */
    @WithDefault("10m")
    Duration migrateAfter();
}
