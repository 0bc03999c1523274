package dev.cocomo.kit.store;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** Where documents are kept. */
@ConfigMapping(prefix = "cocomo.store")
public interface StoreSettings {
    /** Comes before each service's name to make its database's. */
    @WithDefault("cocomo_")
    String databasePrefix();
}
