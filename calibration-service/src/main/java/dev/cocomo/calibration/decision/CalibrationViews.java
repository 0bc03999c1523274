package dev.cocomo.calibration.decision;

import dev.cocomo.calibration.job.Job;
import dev.cocomo.calibration.job.JobInput;
import dev.cocomo.calibration.job.JobStatus;
import dev.cocomo.calibration.job.Jobs;
import dev.cocomo.calibration.job.Results;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.calibration.CalibrationResult;
import jakarta.inject.Singleton;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts jobs, results and decisions together. */
@Singleton
public final class CalibrationViews {

    private final Jobs jobs;
    private final Results results;
    private final Decisions decisions;

    CalibrationViews(Jobs jobs, Results results, Decisions decisions) {
        this.jobs = jobs;
        this.results = results;
        this.decisions = decisions;
    }

    /** With the first 1,000 residuals. */
    public CalibrationView get(String id) {
        Job job = jobs.get(id);
        return view(
                job,
                result -> result.withResiduals(
                        results.residuals(job, 0, Results.RESIDUALS_A_PART).items()));
    }

    /** Newest first, without residuals. */
    public Page<CalibrationView> ofArchive(String archive, @Nullable String after, int limit) {
        return Page.of(jobs.ofArchive(archive, after), limit, Job::id).map(job -> view(job, result -> result));
    }

    private CalibrationView view(Job job, UnaryOperator<CalibrationResult> detail) {
        JobInput input = job.input();
        return new CalibrationView(
                job.id(),
                job.status(),
                job.progress(),
                job.attempts(),
                input.archive(),
                input.archiveRevision(),
                input.baseModel(),
                input.options(),
                input.submitted(),
                job.status().isOver() ? job.until() : null,
                job.error(),
                decisions
                        .find(job.id())
                        .map(made -> new CalibrationView.Decision(
                                made.accepted(), made.fitted().id(), made.makeDefault(), made.change()))
                        .orElse(null),
                job.verdict(),
                job.status() == JobStatus.SUCCEEDED ? detail.apply(results.summary(job)) : null);
    }
}
