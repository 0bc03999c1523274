package dev.cocomo.calibration.job;

import dev.cocomo.kit.Lease;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A calibration job as it is stored. Its result is in {@link Results}.
 *
 * @param attempts how often it has been started; also the token that tells its present runner from earlier ones
 * @param until while it runs, when its lease ends; once it is over, when that was
 */
public record Job(
        String id,
        JobInput input,
        JobStatus status,
        double progress,
        int attempts,
        Instant until,
        @Nullable String error,
        @Nullable Verdict verdict) {

    /** Whether a result was accepted by itself, and why or why not. */
    public record Verdict(boolean accepted, String reason) {}

    static Job queued(String id, JobInput input) {
        return new Job(id, input, JobStatus.QUEUED, 0, 0, input.submitted().at(), null, null);
    }

    boolean isUnattended(Lease lease) {
        return status == JobStatus.QUEUED || (status == JobStatus.RUNNING && lease.hasRunOut(until));
    }

    boolean isRunning(int attempt) {
        return status == JobStatus.RUNNING && attempts == attempt;
    }

    Job started(Instant leaseEnd) {
        return new Job(id, input, JobStatus.RUNNING, 0, attempts + 1, leaseEnd, null, null);
    }

    Job renewed(double reached, Instant leaseEnd) {
        return new Job(id, input, status, reached, attempts, leaseEnd, null, null);
    }

    /** Put back by a replica that is shutting down, which is no fault of the job. */
    Job requeued() {
        return new Job(id, input, JobStatus.QUEUED, 0, attempts, until, null, null);
    }

    Job ended(JobStatus outcome, @Nullable String cause, Instant now) {
        return new Job(id, input, outcome, outcome == JobStatus.SUCCEEDED ? 1 : progress, attempts, now, cause, null);
    }

    public Job withVerdict(Verdict value) {
        return new Job(id, input, status, progress, attempts, until, error, value);
    }
}
