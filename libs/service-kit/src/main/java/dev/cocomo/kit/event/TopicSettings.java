package dev.cocomo.kit.event;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How topics are created. */
@ConfigMapping(prefix = "cocomo.topics")
public interface TopicSettings {
    /** For topics that do not exist yet. */
    @WithDefault("12")
    int partitions();
}
