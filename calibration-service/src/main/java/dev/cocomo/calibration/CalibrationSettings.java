package dev.cocomo.calibration;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The settings of the calibration service. */
@ConfigMapping(prefix = "cocomo.calibration")
public interface CalibrationSettings {
    /** The archive that projects go to when they are marked finished. */
    @WithDefault("finished-projects")
    String finishedArchive();

    /** A job whose replica has been silent for this long is started again by any replica. */
    @WithDefault("10s")
    Duration lease();
}
