package dev.cocomo.calibration.decision;

import dev.cocomo.calibration.job.Job;
import dev.cocomo.calibration.job.JobStatus;
import dev.cocomo.events.Change;
import dev.cocomo.model.calibration.CalibrationOptions;
import dev.cocomo.model.calibration.CalibrationResult;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.ModelId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A calibration as the API shows it: the job, its result once it has one, and what was decided.
 *
 * @param archiveRevision with {@code archive} and {@code baseModel}, exactly what it was computed from
 * @param progress from 0 to 1
 * @param attempts more than 1 if it had to be started again
 * @param autoAccept for the run of a standing order that may accept by itself: whether it did, and why
 */
public record CalibrationView(
        String id,
        JobStatus status,
        double progress,
        int attempts,
        String archive,
        long archiveRevision,
        ModelId baseModel,
        CalibrationOptions options,
        Change submitted,
        @Nullable Instant finishedAt,
        @Nullable String error,
        @Nullable Decision decision,
        Job.@Nullable Verdict autoAccept,
        @Nullable CalibrationResult result) {

    /** The method that was fitted by, once that is known. */
    public String methodName() {
        if (result != null) {
            return Words.of(result.method());
        }
        return options.useRecommended() ? "recommended" : Words.of(options.method());
    }

    /** @param accepted false once an acceptance has been undone */
    public record Decision(boolean accepted, String model, boolean makeDefault, Change change) {}
}
