package dev.cocomo.estimation.project;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How much of a project's history is kept. */
@ConfigMapping(prefix = "cocomo.history")
public interface HistorySettings {
    /** How many of a project's newest revisions are safe from thinning. */
    @WithDefault("1000")
    long keepAll();
}
