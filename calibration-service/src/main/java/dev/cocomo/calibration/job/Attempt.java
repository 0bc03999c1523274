package dev.cocomo.calibration.job;

import dev.cocomo.model.calibration.Progress;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;

/** One run of a job in this process. The computing thread reports to it, and the thread that holds the lease reads it. */
final class Attempt implements Progress {

    final Job job;
    private volatile double progress;
    private volatile boolean abandoned;

    Attempt(Job job) {
        this.job = job;
    }

    @Override
    public void reached(double fraction) {
        if (abandoned) {
            throw new CancellationException();
        }
        progress = fraction;
    }

    double progress() {
        return progress;
    }

    void abandon() {
        abandoned = true;
    }

    /** A change that holds only while the job is still this attempt's, neither cancelled nor taken over. */
    UnaryOperator<Job> ifStillMine(UnaryOperator<Job> change) {
        return stored -> stored.isRunning(job.attempts()) ? change.apply(stored) : stored;
    }
}
