package dev.cocomo.estimation.model;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over all projects after the models changed. It is stored after each batch, so any replica can carry it on.
 *
 * @param models the state of the models that it brings projects up to
 * @param cursor the id of the last project examined
 * @param failures the first few projects that their new model cannot estimate; they keep their last estimate
 * @param owner the process that is working on it, for as long as {@code updatedAt} is recent
 */
record ReestimationRun(
        String models,
        @Nullable String cursor,
        long projectCount,
        long examined,
        long reestimated,
        long failed,
        List<Reestimation.Failure> failures,
        String owner,
        Instant startedAt,
        Instant updatedAt,
        boolean finished) {
    private static final int FAILURES_KEPT = 100;

    static ReestimationRun start(String models, long projectCount, String owner, Instant now) {
        return new ReestimationRun(models, null, projectCount, 0, 0, 0, List.of(), owner, now, now, false);
    }

    /** A batch of none is the end. */
    ReestimationRun after(List<String> batch, long saved, List<Reestimation.Failure> refused, String by, Instant now) {
        return new ReestimationRun(
                models,
                batch.isEmpty() ? cursor : batch.get(batch.size() - 1),
                batch.isEmpty() ? examined : Math.max(projectCount, examined + batch.size()),
                examined + batch.size(),
                reestimated + saved,
                failed + refused.size(),
                Stream.concat(failures.stream(), refused.stream())
                        .limit(FAILURES_KEPT)
                        .toList(),
                by,
                startedAt,
                now,
                batch.isEmpty());
    }
}
