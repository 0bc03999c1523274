package dev.cocomo.kit;

import java.util.Locale;

/** The four services. Each has a database of its own and is named as the source of its events. */
public enum Service {
    ESTIMATION,
    CALIBRATION,
    MAINTENANCE,
    PORTFOLIO;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
