package dev.cocomo.model.calibration;

import org.ejml.data.DMatrixRMaj;

/**
 * The Gaussian process under one choice of prior variances: K = B + XGX', with G diagonal. By Woodbury's identity its
 * precision is P = B⁻¹ - WMW', where M = (G⁻¹ + X'W)⁻¹ is only as large as the number of drivers.
 */
final class KernelSetting {

    /** The noise variance has a scaled inverse chi-squared prior, worth 4 projects with a log error of 0.4. */
    private static final int PRIOR_PROJECTS = 4;

    private static final double PRIOR_SQUARES = PRIOR_PROJECTS * 0.4 * 0.4;

    final NeighbourSolution neighbours;
    /** The posterior mean of the linear terms. */
    final double[] coefficients;
    /** P times the residuals. */
    final double[] alpha;

    private final DMatrixRMaj posterior;
    private final double[] diagonal;
    private final double logDeterminant;
    private final double squares;

    KernelSetting(NeighbourSolution neighbours, double[] priorVariances, double[] residuals) {
        this.neighbours = neighbours;
        // M = D(I + D·gram·D)⁻¹D with D = sqrt(G), which also holds where a variance is 0.
        posterior = neighbours.gram.copy();
        scale(posterior, priorVariances);
        for (int k = 0; k < priorVariances.length; k++) {
            posterior.add(k, k, 1);
        }
        logDeterminant = neighbours.logDeterminant + Matrices.invert(posterior);
        scale(posterior, priorVariances);

        DMatrixRMaj solved = neighbours.solvedDesign;
        coefficients = Matrices.times(posterior, Matrices.transposeTimes(solved, residuals));
        alpha = neighbours.solve(residuals);
        Matrices.add(alpha, -1, Matrices.times(solved, coefficients));
        squares = Matrices.dot(residuals, alpha) + PRIOR_SQUARES;
        diagonal = new double[residuals.length];
        for (int i = 0; i < diagonal.length; i++) {
            diagonal[i] = precision(i, i, leverage(i));
        }
    }

    private static void scale(DMatrixRMaj matrix, double[] variances) {
        for (int i = 0; i < variances.length; i++) {
            for (int j = 0; j < variances.length; j++) {
                matrix.set(i, j, matrix.get(i, j) * Math.sqrt(variances[i] * variances[j]));
            }
        }
    }

    /** Row i of WM. */
    double[] leverage(int i) {
        return Matrices.times(posterior, Matrices.row(neighbours.solvedDesign, i));
    }

    private double precision(int i, int j, double[] leverageOfJ) {
        return neighbours.inverseAt(j, i) - Matrices.rowTimes(neighbours.solvedDesign, i, leverageOfJ);
    }

    /** The log of how well this setting explains all the projects, up to a constant. */
    double evidence() {
        return evidence(0, 1, 0);
    }

    double evidenceWithout(int i) {
        return evidence(1, diagonal[i], alpha[i] * errorWithout(i));
    }

    double errorWithout(int i) {
        return alpha[i] / diagonal[i];
    }

    Pair without(int i, int j, double[] leverageOfJ) {
        double between = precision(i, j, leverageOfJ);
        double determinant = diagonal[i] * diagonal[j] - between * between;
        double first = (diagonal[j] * alpha[i] - between * alpha[j]) / determinant;
        double second = (diagonal[i] * alpha[j] - between * alpha[i]) / determinant;
        return new Pair(first, second, evidence(2, determinant, alpha[i] * first + alpha[j] * second));
    }

    private double evidence(int leftOut, double determinant, double squaresLeftOut) {
        return -0.5 * (logDeterminant + Math.log(determinant))
                - 0.5 * (alpha.length - leftOut + PRIOR_PROJECTS) * Math.log(squares - squaresLeftOut);
    }

    /**
     * The predictions for a new project with each fitted project left out in turn.
     *
     * @param terms the new project's row of the design matrix
     * @param shared its covariance with each fitted project as a neighbour
     * @param solvedShared B⁻¹ times {@code shared}
     */
    double[] predictWithoutEach(double[] terms, double[] shared, double[] solvedShared) {
        double whole = Matrices.dot(terms, coefficients) + Matrices.dot(shared, alpha);
        double[] unexplained = terms.clone();
        Matrices.add(unexplained, -1, Matrices.transposeTimes(neighbours.solvedDesign, shared));
        double[] influence = Matrices.times(neighbours.solvedDesign, Matrices.times(posterior, unexplained));
        double[] predictions = new double[alpha.length];
        for (int i = 0; i < predictions.length; i++) {
            predictions[i] = whole - (solvedShared[i] + influence[i]) * errorWithout(i);
        }
        return predictions;
    }

    /** The errors of two projects left out together, and the evidence of the rest. */
    record Pair(double firstError, double secondError, double evidence) {}
}
