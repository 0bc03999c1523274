package dev.cocomo.model.calibration;

import dev.cocomo.model.calibration.Jackknife.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * What a fit that never saw a project predicts for its log residual. The intervals are missing when the fit had too
 * few projects to learn them.
 *
 * @param index the project's place among those calibrated on
 * @param interval the jackknife+ interval
 * @param fixedInterval the interval of fixed width, which is the kind that a model carries
 */
record HeldOut(
        int index,
        double prediction,
        @Nullable Bounds interval,
        @Nullable Bounds fixedInterval) {}
