package dev.cocomo.model.calibration;

import dev.cocomo.model.analogy.Profile;
import dev.cocomo.model.estimate.Band;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ExpectedError;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.Profiler;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An archived project with what the models say of it.
 *
 * @param equationPm the starting parameters' estimate, without automatic translation, which no method scales
 * @param currentPm the current model's estimate, held out if it has seen the project
 * @param currentBand its 80% interval of effort
 */
record Specimen(
        ArchivedProject archived,
        Profile profile,
        double equationPm,
        double translationPm,
        double currentPm,
        Band currentBand) {

    /** Throws {@link InvalidInputException}, with the reason, for a project that cannot be fitted on. */
    static Specimen of(ArchivedProject archived, Model start, Baseline baseline) {
        Profile profile = Profiler.profile(archived.project(), start.parameters())
                .orElseThrow(() -> new InvalidInputException("", "it has no size in lines or function points"));
        Estimate estimate = Estimator.estimate(archived.project(), start);
        double translationPm = estimate.modules().stream()
                .mapToDouble(ModuleEstimate::translationPm)
                .sum();
        double equationPm = estimate.mostLikely().effortPm() - translationPm;
        if (archived.actualEffortPm() <= translationPm) {
            throw new InvalidInputException("", "its automatic translation alone takes more than its actual effort");
        }
        if (!Double.isFinite(Math.log((archived.actualEffortPm() - translationPm) / equationPm))) {
            throw new InvalidInputException("", "its size is too small to estimate");
        }
        double currentPm = Estimator.estimate(archived.project(), baseline.current())
                        .mostLikely()
                        .effortPm()
                * baseline.heldOutFactors().getOrDefault(archived.id(), 1.0);
        return new Specimen(
                archived,
                profile,
                equationPm,
                translationPm,
                currentPm,
                ExpectedError.of(
                                baseline.current().interval(),
                                estimate.interval().origin(),
                                estimate.stage())
                        .effort());
    }

    Observation observation(List<String> strata) {
        return new Observation(
                Math.log(profile.sloc() / 1000),
                profile.effects().toArray(),
                profile.levels().toArray(),
                profile.strata(strata),
                residual());
    }

    double residual() {
        return Math.log((actualPm() - translationPm) / equationPm);
    }

    /** The effort that a predicted residual stands for. */
    double effortPm(double residual) {
        return equationPm * Math.exp(residual) + translationPm;
    }

    double actualPm() {
        return archived.actualEffortPm();
    }

    @Nullable
    LocalDate finishDate() {
        return archived.actuals().finishDate();
    }
}
