package dev.cocomo.model.calibration;

import dev.cocomo.model.calibration.Jackknife.Bounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Predicts each project, and puts an interval on it, from other projects alone. */
final class CrossValidation {

    /** Jackknife+ costs the square of the archive's length. By this length it is all but the fixed-width interval. */
    static final int MOST_FOR_JACKKNIFE_PLUS = 1000;

    private final List<Observation> projects;
    private final BiFunction<List<Observation>, Progress, ResidualFit> fitter;

    CrossValidation(List<Observation> projects, BiFunction<List<Observation>, Progress, ResidualFit> fitter) {
        this.projects = projects;
        this.fitter = fitter;
    }

    /** Exact leave-one-out, from the fit on all the projects. */
    List<HeldOut> leaveOneOut(ResidualFit fit, Progress progress) {
        int count = projects.size();
        double[] errors = fit.heldOutErrors();
        if (count > MOST_FOR_JACKKNIFE_PLUS) {
            return withFoldedIntervals(errors, progress);
        }
        // A project's interval comes from the others' errors, and those must not have learned from it either.
        double[][] pairErrors = count > Jackknife.LEAST_PROJECTS ? fit.pairErrors(progress) : new double[0][];
        List<HeldOut> results = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            double prediction = projects.get(j).residual - errors[j];
            results.add(
                    pairErrors.length == 0
                            ? new HeldOut(j, prediction, null, null)
                            : nested(j, prediction, pairErrors));
        }
        return results;
    }

    private HeldOut nested(int j, double prediction, double[][] pairErrors) {
        double[] errors = others(j).mapToDouble(i -> pairErrors[j][i]).toArray();
        double[] predictions = others(j)
                .mapToDouble(i -> projects.get(j).residual - pairErrors[i][j])
                .toArray();
        return new HeldOut(
                j,
                prediction,
                Jackknife.plus(predictions, errors),
                Bounds.around(prediction, Jackknife.halfWidth(errors)));
    }

    private IntStream others(int project) {
        return IntStream.range(0, projects.size()).filter(i -> i != project);
    }

    /** Each tenth of a long archive takes the width of its intervals from a fit on the other nine. */
    private List<HeldOut> withFoldedIntervals(double[] errors, Progress progress) {
        double[] halfWidths = new double[Folds.MOST];
        for (int fold = 0; fold < Folds.MOST; fold++) {
            int left = fold;
            List<Observation> training = IntStream.range(0, errors.length)
                    .filter(i -> i % Folds.MOST != left)
                    .mapToObj(projects::get)
                    .toList();
            Progress step = progress.step(fold, Folds.MOST);
            step.reached(0);
            halfWidths[fold] = Jackknife.halfWidth(fitter.apply(training, step).heldOutErrors());
        }
        return IntStream.range(0, errors.length)
                .mapToObj(j -> fixedWidth(j, projects.get(j).residual - errors[j], halfWidths[j % Folds.MOST]))
                .toList();
    }

    private static HeldOut fixedWidth(int index, double prediction, double halfWidth) {
        Bounds bounds = Bounds.around(prediction, halfWidth);
        return new HeldOut(index, prediction, bounds, bounds);
    }

    /** Fits anew on the training projects of each fold. */
    List<HeldOut> byFolds(List<Folds.Fold> folds, Progress progress) {
        List<HeldOut> results = new ArrayList<>();
        for (int f = 0; f < folds.size(); f++) {
            Progress step = progress.step(f, folds.size());
            step.reached(0);
            List<Observation> training =
                    folds.get(f).training().stream().map(projects::get).toList();
            ResidualFit fit = fitter.apply(training, step.between(0, 0.8));
            results.addAll(predict(fit, folds.get(f).tested(), step.between(0.8, 1)));
        }
        results.sort(Comparator.comparingInt(HeldOut::index));
        return results;
    }

    private List<HeldOut> predict(ResidualFit fit, List<Integer> tested, Progress progress) {
        double[] errors = fit.heldOutErrors();
        if (errors.length < Jackknife.LEAST_PROJECTS) {
            return tested.stream()
                    .map(index -> new HeldOut(index, fit.predict(projects.get(index)), null, null))
                    .toList();
        }
        double halfWidth = Jackknife.halfWidth(errors);
        List<HeldOut> results = new ArrayList<>();
        for (int index : tested) {
            progress.reached((double) results.size() / tested.size());
            Observation project = projects.get(index);
            double prediction = fit.predict(project);
            Bounds fixed = Bounds.around(prediction, halfWidth);
            Bounds interval = errors.length > MOST_FOR_JACKKNIFE_PLUS
                    ? fixed
                    : Jackknife.plus(fit.predictWithoutEach(project), errors);
            results.add(new HeldOut(index, prediction, interval, fixed));
        }
        return results;
    }
}
