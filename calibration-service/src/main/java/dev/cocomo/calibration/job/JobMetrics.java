package dev.cocomo.calibration.job;

import dev.cocomo.kit.metrics.KitMetrics;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;

/** Reports how many calibrations are queued and running, over all replicas. */
@Singleton
final class JobMetrics {
    void register(@Observes StartupEvent event, KitMetrics metrics, Jobs jobs) {
        for (JobStatus status : List.of(JobStatus.QUEUED, JobStatus.RUNNING)) {
            metrics.sample(
                    "cocomo.calibration.jobs",
                    "status",
                    status.name().toLowerCase(Locale.ROOT),
                    () -> jobs.waiting().stream()
                            .flatMap(mark -> jobs.find(mark.id()).stream())
                            .filter(job -> job.status() == status)
                            .count());
        }
    }
}
