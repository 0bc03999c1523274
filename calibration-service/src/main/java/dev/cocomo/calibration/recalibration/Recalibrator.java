package dev.cocomo.calibration.recalibration;

import dev.cocomo.calibration.archive.Archive;
import dev.cocomo.calibration.archive.Archives;
import dev.cocomo.calibration.archive.Recalibration;
import dev.cocomo.calibration.job.Jobs;
import dev.cocomo.events.Change;
import dev.cocomo.kit.Chore;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Keeps the archives' standing orders, and starts a calibration whenever one falls due. */
@Singleton
final class Recalibrator {

    static final String ACTOR = "recalibration";

    private final Archives archives;
    private final Jobs jobs;
    private final Clock clock;
    private final Chore chore = new Chore("recalibration");

    Recalibrator(Archives archives, Jobs jobs, Clock clock) {
        this.archives = archives;
        this.jobs = jobs;
        this.clock = clock;
    }

    /** Both triggers count from now, unless the order is the one that already stands. Null ends the order. */
    public Archive set(String id, Recalibration.@Nullable Policy policy) {
        return archives.amend(id, archive -> {
            Recalibration old = archive.recalibration();
            if (policy == null) {
                return archive.withRecalibration(null);
            }
            return old != null && old.policy().equals(policy)
                    ? archive
                    : archive.withRecalibration(new Recalibration(policy, clock.instant(), archive.addedCount()));
        });
    }

    @Scheduled(every = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void poll() {
        chore.attempt(this::startThoseDue);
    }

    private void startThoseDue() {
        archives.list(null).forEach(archive -> {
            Recalibration standing = archive.recalibration();
            boolean enough = archive.projectCount() - archive.excludedCount() >= 2;
            if (standing != null && enough && standing.isDue(clock.instant(), archive.addedCount())) {
                start(archive, standing);
            }
        });
    }

    /** After a crash between the two steps the order is still due, and leads to the job that it led to before. */
    private void start(Archive archive, Recalibration standing) {
        Instant now = clock.instant();
        jobs.submitDue(
                archive,
                standing,
                new Change(ACTOR, now, Change.Cause.MODEL, "Started by the archive's standing order"));
        Recalibration next = new Recalibration(standing.policy(), now, archive.addedCount());
        archives.amend(
                archive.id(),
                latest -> standing.equals(latest.recalibration()) ? latest.withRecalibration(next) : latest);
    }
}
