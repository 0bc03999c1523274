package dev.cocomo.model.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A Gaussian process on the log residual, averaged over a fixed grid of settings, each weighted by its evidence.
 * Without neighbourhoods it is ridge regression on size and drivers. The weights are the only tuning there is, and they
 * are computed anew for every project that is left out.
 */
final class KernelFit implements ResidualFit {

    /** Size is measured from 30 KSLOC, so that a change of exponent turns about a middling project. */
    private static final double PIVOT = Math.log(30);

    private static final double LEVEL_VARIANCE = 4;
    private static final double[] SLOPE_VARIANCES = {0, 0.05, 0.5};
    private static final double[] DRIVER_VARIANCES = {0, 0.5, 2, 8};
    /** The level and the slope come before the drivers in the design matrix. */
    private static final int FIRST_DRIVER = 2;

    private final List<Observation> projects;
    private final List<KernelSetting> settings = new ArrayList<>();
    private final double[] weights;
    /** For each project, the settings' weights when it is left out. */
    private final double[][] weightsWithout;

    private final double[] coefficients;

    KernelFit(List<Observation> projects, List<Neighbourhood> neighbourhoods, Progress progress) {
        this.projects = projects;
        var design = new DMatrixRMaj(projects.stream().map(KernelFit::terms).toArray(double[][]::new));
        double[] residuals = projects.stream().mapToDouble(p -> p.residual).toArray();
        for (int h = 0; h < neighbourhoods.size(); h++) {
            progress.reached((double) h / neighbourhoods.size());
            var neighbours = new NeighbourSolution(neighbourhoods.get(h), projects, design);
            for (double[] variances : priorVariances(design.numCols)) {
                settings.add(new KernelSetting(neighbours, variances, residuals));
            }
        }
        weights = weigh(settings, KernelSetting::evidence);
        weightsWithout = IntStream.range(0, projects.size())
                .mapToObj(i -> weigh(settings, setting -> setting.evidenceWithout(i)))
                .toArray(double[][]::new);
        coefficients = new double[design.numCols];
        for (int h = 0; h < weights.length; h++) {
            Matrices.add(coefficients, weights[h], settings.get(h).coefficients);
        }
    }

    private static List<double[]> priorVariances(int termCount) {
        List<double[]> grid = new ArrayList<>();
        for (double slope : SLOPE_VARIANCES) {
            for (double driver : DRIVER_VARIANCES) {
                double[] variances = new double[termCount];
                Arrays.fill(variances, driver);
                variances[0] = LEVEL_VARIANCE;
                variances[1] = slope;
                grid.add(variances);
            }
        }
        return grid;
    }

    private static double[] terms(Observation project) {
        double[] terms = new double[FIRST_DRIVER + project.effects.length];
        terms[0] = 1;
        terms[1] = project.logSize - PIVOT;
        System.arraycopy(project.effects, 0, terms, FIRST_DRIVER, project.effects.length);
        return terms;
    }

    /** Turns log evidence into weights that add up to 1. */
    private static <T> double[] weigh(List<T> candidates, ToDoubleFunction<T> evidence) {
        double[] weights = new double[candidates.size()];
        double best = Double.NEGATIVE_INFINITY;
        for (int h = 0; h < weights.length; h++) {
            weights[h] = evidence.applyAsDouble(candidates.get(h));
            best = Math.max(best, weights[h]);
        }
        double total = 0;
        for (int h = 0; h < weights.length; h++) {
            weights[h] = Math.exp(weights[h] - best);
            total += weights[h];
        }
        for (int h = 0; h < weights.length; h++) {
            weights[h] /= total;
        }
        return weights;
    }

    @Override
    public double intercept() {
        return coefficients[0] - slope() * PIVOT;
    }

    @Override
    public double slope() {
        return coefficients[1];
    }

    /** By what share each driver's effect is stronger than the starting tables say. */
    double[] driverGains() {
        return Arrays.copyOfRange(coefficients, FIRST_DRIVER, coefficients.length);
    }

    /** Each project's pull on its neighbours through one part of the covariance, averaged over the settings. */
    double[] pull(ToDoubleFunction<Neighbourhood> variance) {
        double[] pull = new double[projects.size()];
        for (int h = 0; h < weights.length; h++) {
            KernelSetting setting = settings.get(h);
            Matrices.add(pull, weights[h] * variance.applyAsDouble(setting.neighbours.neighbourhood), setting.alpha);
        }
        return pull;
    }

    @Override
    public double predict(Observation project) {
        double prediction = Matrices.dot(terms(project), coefficients);
        double[] shared = {};
        for (int h = 0; h < weights.length; h++) {
            KernelSetting setting = settings.get(h);
            if (setting.neighbours.neighbourhood.sharesNothing()) {
                continue;
            }
            if (opensNeighbourhood(h)) {
                shared = setting.neighbours.covarianceWith(project);
            }
            prediction += weights[h] * Matrices.dot(shared, setting.alpha);
        }
        return prediction;
    }

    private static boolean opensNeighbourhood(int setting) {
        return setting % (SLOPE_VARIANCES.length * DRIVER_VARIANCES.length) == 0;
    }

    @Override
    public double[] heldOutErrors() {
        double[] errors = new double[projects.size()];
        for (int i = 0; i < errors.length; i++) {
            for (int h = 0; h < weights.length; h++) {
                errors[i] += weightsWithout[i][h] * settings.get(h).errorWithout(i);
            }
        }
        return errors;
    }

    @Override
    public double[] predictWithoutEach(Observation project) {
        double[] terms = terms(project);
        double[] predictions = new double[projects.size()];
        double[] shared = {};
        double[] solvedShared = {};
        for (int h = 0; h < weights.length; h++) {
            KernelSetting setting = settings.get(h);
            if (opensNeighbourhood(h)) {
                shared = setting.neighbours.covarianceWith(project);
                solvedShared = setting.neighbours.solve(shared);
            }
            double[] own = setting.predictWithoutEach(terms, shared, solvedShared);
            for (int i = 0; i < own.length; i++) {
                predictions[i] += weightsWithout[i][h] * own[i];
            }
        }
        return predictions;
    }

    @Override
    public double[][] pairErrors(Progress progress) {
        int count = projects.size();
        double[][] errors = new double[count][count];
        for (int j = 1; j < count; j++) {
            progress.reached(Math.pow((double) j / count, 2));
            List<List<KernelSetting.Pair>> pairs = pairsWith(j);
            for (int i = 0; i < j; i++) {
                double[] pairWeights = weigh(pairs.get(i), KernelSetting.Pair::evidence);
                for (int h = 0; h < pairWeights.length; h++) {
                    errors[j][i] += pairWeights[h] * pairs.get(i).get(h).firstError();
                    errors[i][j] += pairWeights[h] * pairs.get(i).get(h).secondError();
                }
            }
        }
        return errors;
    }

    /** For each project before j, what every setting says with the two left out. One setting at a time stays in cache. */
    private List<List<KernelSetting.Pair>> pairsWith(int j) {
        List<List<KernelSetting.Pair>> pairs = new ArrayList<>(j);
        for (int i = 0; i < j; i++) {
            pairs.add(new ArrayList<>(settings.size()));
        }
        for (KernelSetting setting : settings) {
            double[] leverage = setting.leverage(j);
            for (int i = 0; i < j; i++) {
                pairs.get(i).add(setting.without(i, j, leverage));
            }
        }
        return pairs;
    }
}
