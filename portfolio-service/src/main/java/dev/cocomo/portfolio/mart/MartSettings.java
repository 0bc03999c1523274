package dev.cocomo.portfolio.mart;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** The settings of the SQL mart. */
@ConfigMapping(prefix = "cocomo.mart")
public interface MartSettings {
    String URL = "cocomo.mart.url";

    /** A PostgreSQL URL. Without one there is no mart. */
    Optional<String> url();
}
