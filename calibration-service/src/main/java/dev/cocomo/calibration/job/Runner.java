package dev.cocomo.calibration.job;

import dev.cocomo.calibration.CalibrationSettings;
import dev.cocomo.kit.Lease;
import dev.cocomo.kit.Worker;
import dev.cocomo.kit.problem.Outage;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.input.InvalidInputException;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs this replica's share of the jobs, one at a time, on a thread of its own. A job is held by a lease that a second
 * thread renews; when a replica dies the lease runs out, and any replica starts the job again from its fixed input.
 */
@Startup
@Singleton
final class Runner {

    private static final Logger LOG = Logger.getLogger(Runner.class);
    /** A job that brings its replica down each time must not do so for ever. */
    private static final int MOST_ATTEMPTS = 8;
    /** A mark in the queue that has had no job for this long is from a request that never finished. */
    private static final Duration STRAY = Duration.ofMinutes(10);

    private final Jobs jobs;
    private final Computation computation;
    private final AfterSuccess afterSuccess;
    private final Clock clock;
    private final Lease lease;
    private final Worker worker = new Worker("calibration-jobs", Duration.ofSeconds(1), this::runNext);
    private final Worker heartbeat = new Worker("calibration-lease", Duration.ofMillis(500), this::renewLease);
    private volatile @Nullable Attempt running;
    private volatile boolean stopping;

    Runner(Jobs jobs, Computation computation, AfterSuccess afterSuccess, Clock clock, CalibrationSettings settings) {
        this.jobs = jobs;
        this.computation = computation;
        this.afterSuccess = afterSuccess;
        this.clock = clock;
        this.lease = new Lease(settings.lease(), clock);
        jobs.onSubmit(worker::wake);
        worker.start();
        heartbeat.start();
    }

    private boolean runNext() {
        for (Stored<Jobs.Waiting> mark : jobs.waiting()) {
            Instant now = clock.instant();
            Optional<Job> claimed = stopping ? Optional.empty() : jobs.claim(mark.id(), lease);
            claimed.map(Attempt::new).ifPresent(this::run);
            Optional<Job> job = jobs.find(mark.id());
            job.filter(found -> found.status() == JobStatus.SUCCEEDED).ifPresent(afterSuccess::succeeded);
            if (job.map(found -> found.status().isOver())
                    .orElse(mark.value().since().plus(STRAY).isBefore(now))) {
                jobs.dequeue(mark.id());
            }
            if (claimed.isPresent()) {
                return true;
            }
        }
        return false;
    }

    private void run(Attempt attempt) {
        if (attempt.job.attempts() > MOST_ATTEMPTS) {
            end(
                    attempt,
                    JobStatus.FAILED,
                    "It was cut off " + MOST_ATTEMPTS + " times; the service may need more memory.");
            return;
        }
        running = attempt;
        try {
            computation.run(attempt.job, attempt);
            end(attempt, JobStatus.SUCCEEDED, null);
        } catch (CancellationException e) {
            jobs.change(attempt.job.id(), attempt.ifStillMine(Job::requeued));
        } catch (InvalidInputException e) {
            end(attempt, JobStatus.FAILED, e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
            if (Outage.caused(e)) {
                throw e;
            }
            LOG.errorf(e, "Calibration %s failed", attempt.job.id());
            end(attempt, JobStatus.FAILED, "The service failed while computing it; its log has the cause.");
        } finally {
            running = null;
        }
    }

    private void end(Attempt attempt, JobStatus outcome, @Nullable String error) {
        jobs.change(attempt.job.id(), attempt.ifStillMine(job -> job.ended(outcome, error, clock.instant())));
    }

    private boolean renewLease() {
        Attempt attempt = running;
        if (attempt != null) {
            Job job = jobs.change(
                    attempt.job.id(), attempt.ifStillMine(mine -> mine.renewed(attempt.progress(), lease.nextEnd())));
            if (!job.isRunning(attempt.job.attempts())) {
                attempt.abandon();
            }
        }
        return false;
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
        Optional.ofNullable(running).ifPresent(Attempt::abandon);
        worker.close();
        heartbeat.close();
    }
}
