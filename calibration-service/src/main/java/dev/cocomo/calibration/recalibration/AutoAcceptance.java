package dev.cocomo.calibration.recalibration;

import dev.cocomo.calibration.archive.Recalibration.AutoAccept;
import dev.cocomo.calibration.decision.Acceptance;
import dev.cocomo.calibration.decision.Decisions;
import dev.cocomo.calibration.job.AfterSuccess;
import dev.cocomo.calibration.job.Job;
import dev.cocomo.calibration.job.Job.Verdict;
import dev.cocomo.calibration.job.Jobs;
import dev.cocomo.calibration.job.KnownModels;
import dev.cocomo.calibration.job.Results;
import dev.cocomo.events.Change;
import dev.cocomo.model.calibration.CalibrationResult;
import dev.cocomo.model.calibration.DriverChange;
import dev.cocomo.model.calibration.Recommendation;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Locale;

/** Accepts the result of a standing order when it is clearly better, on held-out projects, than the model in use. */
@Singleton
final class AutoAcceptance implements AfterSuccess {

    private final Jobs jobs;
    private final Results results;
    private final Decisions decisions;
    private final KnownModels models;
    private final Clock clock;

    AutoAcceptance(Jobs jobs, Results results, Decisions decisions, KnownModels models, Clock clock) {
        this.jobs = jobs;
        this.results = results;
        this.decisions = decisions;
        this.models = models;
        this.clock = clock;
    }

    /** The verdict is stored before it is acted on, so that replicas and repeats all act on the same one. */
    @Override
    public void succeeded(Job job) {
        AutoAccept rule = job.input().autoAccept();
        if (rule == null) {
            return;
        }
        Verdict verdict = jobs.change(
                        job.id(), stored -> stored.verdict() == null ? stored.withVerdict(judge(job, rule)) : stored)
                .verdict();
        if (verdict != null && verdict.accepted()) {
            decisions.acceptIfUndecided(
                    job,
                    new Acceptance(rule.model(), rule.makeDefault()),
                    new Change(Recalibrator.ACTOR, clock.instant(), Change.Cause.MODEL, verdict.reason()));
        }
    }

    private Verdict judge(Job job, AutoAccept rule) {
        CalibrationResult result = results.summary(job);
        if (!models.orDefault(rule.model()).modelId().equals(result.baseModel())) {
            return new Verdict(false, "The model changed while this was computed.");
        }
        if (result.projectCount() < result.method().advisedProjects()) {
            return new Verdict(false, "There are too few projects for this method.");
        }
        if (!result.fits() || result.drivers().stream().anyMatch(DriverChange::reversed)) {
            return new Verdict(false, "The result does not fit the archive, or reverses a driver.");
        }
        Recommendation recommendation = result.recommendation();
        if (recommendation != null && recommendation.losesToConstant(result.method())) {
            return new Verdict(false, "This method does worse than constant. " + recommendation.reason());
        }
        return new Verdict(
                result.improvement() >= rule.minImprovement(),
                String.format(
                        Locale.ROOT,
                        "Held-out error went from %.3f to %.3f, an improvement of %.1f%% where %.1f%% is required.",
                        result.currentValidation().meanAbsoluteLogError(),
                        result.validation().meanAbsoluteLogError(),
                        100 * result.improvement(),
                        100 * rule.minImprovement()));
    }
}
