package dev.cocomo.calibration.decision;

import dev.cocomo.calibration.archive.TargetModel;
import dev.cocomo.calibration.job.Job;
import dev.cocomo.model.input.WhenOmitted;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where to put a calibration.
 *
 * @param model gets the result as its next version, and is created if need be. When absent: the model that the
 *     calibration started from, or {@code calibrated} if that is a published one
 */
public record Acceptance(
        @Nullable String model, @WhenOmitted("false") boolean makeDefault) {

    public Acceptance {
        model = model == null ? null : TargetModel.check(model);
    }

    public String modelFor(Job job) {
        String base = job.input().baseModel().id();
        return Objects.requireNonNullElse(model, TargetModel.isPublished(base) ? "calibrated" : base);
    }
}
