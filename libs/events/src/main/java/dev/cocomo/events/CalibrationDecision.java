package dev.cocomo.events;

import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelId;

/**
 * Whether a calibration is accepted, published on {@code cocomo.calibrations} whenever that changes.
 *
 * @param revision grows with each decision on this calibration
 * @param accepted false when an acceptance has been undone
 * @param fitted the calibrated values. Its id names the model that gets them as a new version, which may be a new model
 *     but not a published one; its version is ignored
 * @param base the version that the calibration started from
 */
public record CalibrationDecision(
        String calibration,
        long revision,
        boolean accepted,
        Model fitted,
        ModelId base,
        boolean makeDefault,
        Change change) {
    public static final String TYPE = "cocomo.calibration.decided";

    /** Keyed by the calibration, so that compaction keeps the last word on each. */
    public Event toEvent() {
        return new Event(Topic.CALIBRATIONS, calibration, TYPE, this);
    }
}
