package dev.cocomo.estimation.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far the projects are from being up to date with the models that they follow. */
public record Reestimation(
        ReestimationStatus status,
        long projectCount,
        long examined,
        long reestimated,
        long failed,
        List<Failure> failures,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt) {

    public enum ReestimationStatus {
        QUEUED,
        RUNNING,
        FINISHED
    }

    public record Failure(String project, String reason) {}

    static Reestimation empty(ReestimationStatus status) {
        return new Reestimation(status, 0, 0, 0, 0, List.of(), null, null);
    }

    static Reestimation of(ReestimationRun run) {
        return new Reestimation(
                run.finished() ? ReestimationStatus.FINISHED : ReestimationStatus.RUNNING,
                run.projectCount(),
                run.examined(),
                run.reestimated(),
                run.failed(),
                run.failures(),
                run.startedAt(),
                run.finished() ? run.updatedAt() : null);
    }
}
