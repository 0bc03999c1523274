package dev.cocomo.model.calibration;

import dev.cocomo.model.calibration.CalibrationResult.Comparison;
import dev.cocomo.model.estimate.ExpectedError;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Calibrates a model on an archive. The same input always gives the same result. */
public final class Calibrator {

    private static final int SKIPPED_SHOWN = 100;
    private final Baseline baseline;
    private final CalibrationOptions options;
    private final Selection selection;
    private final List<Observation> observations;
    private final CrossValidation validation;

    private final Recommendation recommendation;

    private Calibrator(Selection usable, Baseline baseline, CalibrationOptions asked, Recommendation recommendation) {
        options = asked.given(recommendation);
        selection = usable.forMethod(options.method());
        options.strata().forEach(tag -> selection.requireTag("strata", tag));
        this.baseline = baseline;
        this.recommendation = recommendation;
        observations = selection.used().stream()
                .map(one -> one.observation(options.strata()))
                .toList();
        validation = new CrossValidation(observations, options.method()::fit);
    }

    /** Calibrates a model that has seen none of the archive, with leave-one-out validation. */
    public static Calibration calibrate(List<ArchivedProject> archive, Model current, CalibrationMethod method) {
        return calibrate(archive, Baseline.of(current), CalibrationOptions.of(method), Progress.IGNORED);
    }

    /** Throws {@code InvalidInputException} if the archive cannot support the method or a test that was asked for. */
    public static Calibration calibrate(
            List<ArchivedProject> archive, Baseline baseline, CalibrationOptions options, Progress progress) {
        Selection usable = Selection.of(archive, baseline, progress.between(0, 0.05));
        options.strata().forEach(tag -> usable.requireTag("strata", tag));
        Recommendation recommendation = new Recommender(usable, options).recommend(progress.between(0.05, 0.15));
        Calibration calibration =
                new Calibrator(usable, baseline, options, recommendation).run(progress.between(0.15, 0.98));
        progress.reached(1);
        return calibration;
    }

    private Calibration run(Progress progress) {
        // The folds come first, so that a test that cannot be run is refused before any long work.
        String groupBy = options.groupBy();
        List<Folds.Fold> groups = groupBy == null ? List.of() : Folds.byGroup(selection.groups(groupBy));
        List<Folds.Fold> periods = options.chronological() ? Folds.forwardInTime(selection.finishDates()) : List.of();
        double steps = 2.0 + groups.size() + periods.size();
        double afterGroups = groups.size() / steps;
        double afterPeriods = (groups.size() + periods.size()) / steps;
        Comparison grouped = compare(groups, progress.between(0, afterGroups));
        Comparison chronological = compare(periods, progress.between(afterGroups, afterPeriods));
        return fit(grouped, chronological, progress.between(afterPeriods, 1));
    }

    private @Nullable Comparison compare(List<Folds.Fold> folds, Progress progress) {
        if (folds.isEmpty()) {
            return null;
        }
        Scorecard scores = new Scorecard(selection.used(), validation.byFolds(folds, progress));
        return new Comparison(folds.size(), scores.accuracy(), scores.currentAccuracy());
    }

    private Calibration fit(@Nullable Comparison grouped, @Nullable Comparison chronological, Progress progress) {
        Model current = baseline.current();
        List<Specimen> used = selection.used();
        ResidualFit fit = options.method().fit(observations, progress.step(0, 2));
        Refit refit = new Refit(baseline);
        Model forEffort = refit.model(fit, options, used);
        ScheduleFit schedule =
                ScheduleFit.of(used, forEffort, options.method() == CalibrationMethod.EXPONENT, current.parameters());
        Model fitted = schedule.applyTo(forEffort).withDescription(description());

        Scorecard scores = new Scorecard(used, validation.leaveOneOut(fit, progress.step(1, 2)));
        Accuracy accuracy = scores.accuracy();
        Accuracy currentAccuracy = scores.currentAccuracy();
        List<Residual> residuals = scores.residuals(fitted);
        ScheduleValidation durations = ScheduleValidation.of(
                used,
                residuals,
                fitted,
                baseline,
                options.method() == CalibrationMethod.EXPONENT && !schedule.exponentRefused());
        Model model = fitted.withInterval(interval(fit, durations, accuracy, scores.fixedIntervalCoverage()));
        Cautions cautions = new Cautions(options.method())
                .accuracy(accuracy, currentAccuracy)
                .projects(selection)
                .drivers(refit.changes())
                .schedule(schedule, durations.learned())
                .recommendation(recommendation)
                .baseline(baseline);
        return new Calibration(
                model,
                new CalibrationResult(
                        options.method(),
                        used.size(),
                        schedule.projectCount(),
                        current.modelId(),
                        options.strata(),
                        Constants.of(model.parameters()),
                        Constants.of(current.parameters()),
                        accuracy,
                        currentAccuracy,
                        grouped,
                        chronological,
                        model.interval(),
                        scores.fixedIntervalCoverage(),
                        Cautions.fits(accuracy),
                        cautions.list(),
                        refit.changes(),
                        (int) residuals.stream().filter(Residual::outlier).count(),
                        selection.skipped().size(),
                        selection.skipped().stream().limit(SKIPPED_SHOWN).toList(),
                        residuals,
                        durations.comparison(),
                        recommendation));
    }

    private @Nullable LearnedInterval interval(
            ResidualFit fit, ScheduleValidation durations, Accuracy accuracy, @Nullable Double coverage) {
        if (observations.size() < Jackknife.LEAST_PROJECTS) {
            return null;
        }
        double factor = Math.min(LearnedInterval.LARGEST_FACTOR, Math.exp(Jackknife.halfWidth(fit.heldOutErrors())));
        double allowance = selection.used().stream()
                .mapToDouble(
                        one -> ExpectedError.allowance(one.archived().project().stage()))
                .average()
                .orElseThrow();
        Comparison ofSchedule = durations.comparison();
        return new LearnedInterval(
                Jackknife.CONFIDENCE,
                1 / factor,
                factor,
                observations.size(),
                durations.learned(),
                allowance > 0 ? Double.valueOf(allowance) : null,
                new LearnedInterval.Tested(
                        accuracy.pred30(),
                        accuracy.medianRelativeError(),
                        coverage,
                        ofSchedule == null ? null : ofSchedule.validation().intervalCoverage()));
    }

    private String description() {
        return String.format(
                Locale.ROOT,
                "Calibrated from %s on %,d finished projects by the %s method.",
                baseline.current().modelId(),
                observations.size(),
                Words.of(options.method()));
    }
}
