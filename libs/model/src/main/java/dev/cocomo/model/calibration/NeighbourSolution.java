package dev.cocomo.model.calibration;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The costly part of a kernel fit: the inverse of B = I + (covariance between neighbours). Every {@link KernelSetting}
 * with the same neighbourhood is a low-rank update of it. Where neighbours share nothing B is the identity and is not
 * stored, which lets the ridge fit take archives of any length.
 */
final class NeighbourSolution {

    final Neighbourhood neighbourhood;
    final double logDeterminant;
    /** W = B⁻¹X, for the design matrix X. */
    final DMatrixRMaj solvedDesign;
    /** X'B⁻¹X. */
    final DMatrixRMaj gram;

    private final List<Observation> projects;
    private final @Nullable DMatrixRMaj inverse;

    NeighbourSolution(Neighbourhood neighbourhood, List<Observation> projects, DMatrixRMaj design) {
        this.neighbourhood = neighbourhood;
        this.projects = projects;
        if (neighbourhood.sharesNothing()) {
            inverse = null;
            logDeterminant = 0;
            solvedDesign = design;
        } else {
            DMatrixRMaj matrix = covariance(neighbourhood, projects);
            logDeterminant = Matrices.invert(matrix);
            inverse = matrix;
            solvedDesign = CommonOps_DDRM.mult(matrix, design, null);
        }
        gram = CommonOps_DDRM.multTransA(design, solvedDesign, null);
    }

    private static DMatrixRMaj covariance(Neighbourhood neighbourhood, List<Observation> projects) {
        DMatrixRMaj matrix = CommonOps_DDRM.identity(projects.size());
        for (int i = 0; i < projects.size(); i++) {
            for (int j = 0; j <= i; j++) {
                matrix.add(i, j, neighbourhood.covariance(projects.get(i), projects.get(j)));
                matrix.set(j, i, matrix.get(i, j));
            }
        }
        return matrix;
    }

    double inverseAt(int i, int j) {
        if (inverse == null) {
            return i == j ? 1 : 0;
        }
        return inverse.unsafe_get(i, j);
    }

    /** B⁻¹ times the vector, as a new array. */
    double[] solve(double[] vector) {
        return inverse == null ? vector.clone() : Matrices.times(inverse, vector);
    }

    double[] covarianceWith(Observation project) {
        return projects.stream()
                .mapToDouble(other -> neighbourhood.covariance(project, other))
                .toArray();
    }
}
