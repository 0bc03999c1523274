package dev.cocomo.model.calibration;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;

/** The few EJML operations that the kernel fit needs, on plain vectors. */
final class Matrices {

    private Matrices() {}

    /** Replaces a symmetric positive-definite matrix by its inverse, and returns the log determinant it had. */
    static double invert(DMatrixRMaj matrix) {
        var cholesky = new CholeskyDecompositionInner_DDRM(true);
        var solver = new LinearSolverChol_DDRM(cholesky);
        if (!solver.setA(matrix.copy())) {
            throw new IllegalStateException("A covariance matrix is not positive definite");
        }
        double logDeterminant = 0;
        for (int i = 0; i < matrix.numRows; i++) {
            logDeterminant += 2 * Math.log(cholesky.getT().get(i, i));
        }
        solver.invert(matrix);
        return logDeterminant;
    }

    static double[] times(DMatrixRMaj matrix, double[] vector) {
        return CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), null).data;
    }

    static double[] transposeTimes(DMatrixRMaj matrix, double[] vector) {
        return CommonOps_DDRM.multTransA(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), null).data;
    }

    static double[] row(DMatrixRMaj matrix, int row) {
        return CommonOps_DDRM.extractRow(matrix, row, null).data;
    }

    static double rowTimes(DMatrixRMaj matrix, int row, double[] vector) {
        double sum = 0;
        int start = row * matrix.numCols;
        for (int k = 0; k < vector.length; k++) {
            sum += matrix.data[start + k] * vector[k];
        }
        return sum;
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int k = 0; k < left.length; k++) {
            sum += left[k] * right[k];
        }
        return sum;
    }

    /** Adds {@code factor} times {@code vector} to {@code sum}. */
    static void add(double[] sum, double factor, double[] vector) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * vector[k];
        }
    }
}
