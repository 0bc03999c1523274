package dev.cocomo.kit.event;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How topics are created and checked. */
@ConfigMapping(prefix = "cocomo.topics")
public interface TopicSettings {
    /** For topics that do not exist yet. */
    @WithDefault("12")
    int partitions();

    /** How often to look for topics that were lost, given partitions or set up wrongly. */
    @WithDefault("10s")
    Duration checkEvery();
}
