package dev.cocomo.model.calibration;

import dev.cocomo.model.calibration.Accuracy.Trial;
import dev.cocomo.model.calibration.Jackknife.Bounds;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Holds held-out predictions, and the current model's estimates of the same projects, against the actuals. */
record Scorecard(List<Specimen> specimens, List<HeldOut> predictions) {

    /** Turns a median absolute deviation into a standard deviation, for normal errors. */
    private static final double MAD_TO_DEVIATION = 1.4826;
    /** Keeps small errors from being called outliers in an archive that fits almost exactly. */
    private static final double LEAST_DEVIATION = 0.1;

    private static final double OUTLIER_DEVIATIONS = 3;

    Accuracy accuracy() {
        List<Trial> trials = new ArrayList<>();
        for (HeldOut held : predictions) {
            Specimen specimen = specimens.get(held.index());
            Bounds interval = held.interval();
            Boolean inside = interval == null ? null : interval.contains(specimen.residual());
            trials.add(trial(specimen, specimen.effortPm(held.prediction()), inside));
        }
        return Accuracy.of(trials);
    }

    Accuracy currentAccuracy() {
        List<Trial> trials = new ArrayList<>();
        for (HeldOut held : predictions) {
            Specimen specimen = specimens.get(held.index());
            boolean inside = specimen.currentBand().contains(specimen.actualPm() / specimen.currentPm());
            trials.add(trial(specimen, specimen.currentPm(), inside));
        }
        return Accuracy.of(trials);
    }

    private static Trial trial(Specimen specimen, double estimatePm, @Nullable Boolean inInterval) {
        Stage stage = specimen.archived().project().stage();
        double ratio = specimen.actualPm() / estimatePm;
        boolean inRange = stage.optimisticFactor() <= ratio && ratio <= stage.pessimisticFactor();
        return new Trial(estimatePm, specimen.actualPm(), inInterval, inRange);
    }

    @Nullable
    Double fixedIntervalCoverage() {
        OptionalDouble share = predictions.stream()
                .filter(held -> held.fixedInterval() != null)
                .mapToInt(held -> isInside(held.fixedInterval(), held) ? 1 : 0)
                .average();
        return share.isPresent() ? share.getAsDouble() : null;
    }

    private boolean isInside(@Nullable Bounds bounds, HeldOut held) {
        return bounds != null && bounds.contains(specimens.get(held.index()).residual());
    }

    List<Residual> residuals(Model fitted) {
        double[] errors = predictions.stream().mapToDouble(this::logError).toArray();
        double median = Accuracy.median(errors);
        double spread = Accuracy.median(
                Arrays.stream(errors).map(error -> Math.abs(error - median)).toArray());
        double limit = OUTLIER_DEVIATIONS * Math.max(LEAST_DEVIATION, MAD_TO_DEVIATION * spread);
        return predictions.stream()
                .map(held -> residual(held, fitted, Math.abs(logError(held) - median) > limit))
                .toList();
    }

    private double logError(HeldOut held) {
        Specimen specimen = specimens.get(held.index());
        return Math.log(specimen.effortPm(held.prediction()) / specimen.actualPm());
    }

    private Residual residual(HeldOut held, Model fitted, boolean outlier) {
        Specimen specimen = specimens.get(held.index());
        ArchivedProject archived = specimen.archived();
        Bounds interval = held.interval();
        return new Residual(
                archived.id(),
                archived.project().name(),
                specimen.finishDate(),
                specimen.profile().sloc(),
                specimen.actualPm(),
                specimen.currentPm(),
                Estimator.estimate(archived.project(), fitted).mostLikely().effortPm(),
                specimen.effortPm(held.prediction()),
                interval == null ? null : specimen.effortPm(interval.low()),
                interval == null ? null : specimen.effortPm(interval.high()),
                logError(held),
                outlier);
    }
}
